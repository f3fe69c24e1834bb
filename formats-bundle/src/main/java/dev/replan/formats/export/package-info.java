/** Plans and shops as workbooks and CSV files. */
@NullMarked
package dev.replan.formats.export;

import org.jspecify.annotations.NullMarked;
