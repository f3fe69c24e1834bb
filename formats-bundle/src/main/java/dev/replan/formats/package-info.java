/** The services that read and write files. They choose a layout, and leave the rest to the packages below. */
@NullMarked
package dev.replan.formats;

import org.jspecify.annotations.NullMarked;
