/** The commands {@code bench} and {@code generate}. */
@NullMarked
package dev.replan.bench;

import org.jspecify.annotations.NullMarked;
