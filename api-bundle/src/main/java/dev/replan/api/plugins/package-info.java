/** The jars in the plugins folder, and what became of each. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.api.plugins;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
