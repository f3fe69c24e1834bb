/** Right-shift: the least rearrangement that makes the plan in force valid again. */
@NullMarked
package dev.replan.rightshift;

import org.jspecify.annotations.NullMarked;
