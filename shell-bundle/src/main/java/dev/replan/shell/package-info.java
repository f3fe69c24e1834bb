/** Commands for the Gogo shell, which is also Karaf's console. */
@NullMarked
package dev.replan.shell;

import org.jspecify.annotations.NullMarked;
