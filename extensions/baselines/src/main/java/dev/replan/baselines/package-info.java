/** The three algorithms that Su et al. (2026) compare IGSA with, with the parameters of their Table 1. */
@NullMarked
package dev.replan.baselines;

import org.jspecify.annotations.NullMarked;
