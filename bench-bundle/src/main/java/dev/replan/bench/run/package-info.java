/** Instances, the strategies that compete on them, and the runs that result. */
@NullMarked
package dev.replan.bench.run;

import org.jspecify.annotations.NullMarked;
