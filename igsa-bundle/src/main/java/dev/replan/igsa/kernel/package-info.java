/** What every search shares: the shop as primitive arrays, its timing, and the threads that run a search. */
@NullMarked
package dev.replan.igsa.kernel;

import org.jspecify.annotations.NullMarked;
