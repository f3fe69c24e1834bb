/** A small strategy to copy from. */
@NullMarked
package dev.replan.example;

import org.jspecify.annotations.NullMarked;
