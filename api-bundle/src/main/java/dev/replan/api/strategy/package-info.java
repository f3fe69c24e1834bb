/** The plugin interface: a strategy, what it is asked, and where it answers. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.api.strategy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
