/** A simulated shop floor. It works to the plan in force, takes its own time, and reports what it does. */
@NullMarked
package dev.replan.simulator;

import org.jspecify.annotations.NullMarked;
