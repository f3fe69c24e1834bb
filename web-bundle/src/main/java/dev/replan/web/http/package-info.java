/** Routing, limits and error answers, with no knowledge of shops. */
@NullMarked
package dev.replan.web.http;

import org.jspecify.annotations.NullMarked;
