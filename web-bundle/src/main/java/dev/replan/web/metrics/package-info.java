/** Prometheus metrics. */
@NullMarked
package dev.replan.web.metrics;

import org.jspecify.annotations.NullMarked;
