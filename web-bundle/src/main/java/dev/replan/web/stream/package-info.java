/** Server-sent events. */
@NullMarked
package dev.replan.web.stream;

import org.jspecify.annotations.NullMarked;
