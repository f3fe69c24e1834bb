/** Starts Felix and hands it the command line. */
@NullMarked
package dev.replan.runtime;

import org.jspecify.annotations.NullMarked;
