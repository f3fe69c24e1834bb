/** Measurements of speed and memory, each of which prints a Markdown table. */
@NullMarked
package dev.replan.benchmarks;

import org.jspecify.annotations.NullMarked;
