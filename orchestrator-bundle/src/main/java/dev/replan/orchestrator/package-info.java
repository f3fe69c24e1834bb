/** Decides between right-shift and a full reschedule, and contains the strategies that it asks. */
@NullMarked
package dev.replan.orchestrator;

import org.jspecify.annotations.NullMarked;
