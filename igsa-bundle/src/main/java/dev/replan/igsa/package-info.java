/** The tuned {@code igsa} strategy. */
@NullMarked
package dev.replan.igsa;

import org.jspecify.annotations.NullMarked;
