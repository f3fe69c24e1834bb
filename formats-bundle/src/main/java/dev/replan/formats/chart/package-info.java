/** Gantt charts as SVG, and the HTML report that holds them. */
@NullMarked
package dev.replan.formats.chart;

import org.jspecify.annotations.NullMarked;
