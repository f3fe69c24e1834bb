/** The JSON of the answers that are not a file format. */
@NullMarked
package dev.replan.web.json;

import org.jspecify.annotations.NullMarked;
