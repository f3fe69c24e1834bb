/** The layouts in which job-shop benchmarks are published. */
@NullMarked
package dev.replan.formats.benchmark;

import org.jspecify.annotations.NullMarked;
