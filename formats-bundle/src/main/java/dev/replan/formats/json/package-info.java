/** Shops, events, plans and revisions as JSON. */
@NullMarked
package dev.replan.formats.json;

import org.jspecify.annotations.NullMarked;
