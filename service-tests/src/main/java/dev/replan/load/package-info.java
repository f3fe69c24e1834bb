/** Drives real service processes, for the load benchmark and the tests. */
@NullMarked
package dev.replan.load;

import org.jspecify.annotations.NullMarked;
