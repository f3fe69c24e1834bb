/** Algorithm 1 of Su et al. (2026) as published. Line numbers in comments are the algorithm's. */
@NullMarked
package dev.replan.igsa.paper;

import org.jspecify.annotations.NullMarked;
