/** Folds events into the state of a floor. {@code Books} holds the state, and one class folds each kind of event. */
@NullMarked
package dev.replan.monitor;

import org.jspecify.annotations.NullMarked;
