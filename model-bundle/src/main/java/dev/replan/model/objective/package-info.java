/** What makes one plan better than another, and the figures that say so. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.model.objective;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
