/** Shops from workbooks and CSV files. Both become {@code Table}s, and one reader takes it from there. */
@NullMarked
package dev.replan.formats.table;

import org.jspecify.annotations.NullMarked;
