/** The exact model of section 3.1 of Su et al. (2026) on CP-SAT, with set-ups, calendars, pins and ranked goals. */
@NullMarked
package dev.replan.cpsat;

import org.jspecify.annotations.NullMarked;
