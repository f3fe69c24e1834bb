/** Synthetic plants with their disturbances. */
@NullMarked
package dev.replan.bench.plant;

import org.jspecify.annotations.NullMarked;
