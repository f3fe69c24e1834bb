/** The commands {@code serve}, {@code backup} and {@code restore}. */
@NullMarked
package dev.replan.service.cli;

import org.jspecify.annotations.NullMarked;
