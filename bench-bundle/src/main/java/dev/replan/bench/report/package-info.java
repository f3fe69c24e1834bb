/** Tables and plots, as Markdown, HTML, CSV and SVG. */
@NullMarked
package dev.replan.bench.report;

import org.jspecify.annotations.NullMarked;
