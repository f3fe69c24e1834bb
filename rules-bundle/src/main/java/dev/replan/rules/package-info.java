/** Strategies that dispatch by a priority rule. */
@NullMarked
package dev.replan.rules;

import org.jspecify.annotations.NullMarked;
