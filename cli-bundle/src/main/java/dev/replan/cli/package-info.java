/** The commands that plan from files. */
@NullMarked
package dev.replan.cli;

import org.jspecify.annotations.NullMarked;
