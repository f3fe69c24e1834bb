/** The search for shops with due dates and urgent orders, the weighted objective, and the least change of a plan. */
@NullMarked
package dev.replan.igsa.lateness;

import org.jspecify.annotations.NullMarked;
