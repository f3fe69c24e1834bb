/** The contract suite that every strategy passes, and shops to test with. */
@NullMarked
package dev.replan.testkit;

import org.jspecify.annotations.NullMarked;
