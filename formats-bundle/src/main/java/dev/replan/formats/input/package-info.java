/** What every reader shares: encodings, limits, spellings of values, and the fields of a shop. */
@NullMarked
package dev.replan.formats.input;

import org.jspecify.annotations.NullMarked;
