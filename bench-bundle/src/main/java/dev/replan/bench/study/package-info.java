/** The studies: each turns runs or replays into a page. */
@NullMarked
package dev.replan.bench.study;

import org.jspecify.annotations.NullMarked;
