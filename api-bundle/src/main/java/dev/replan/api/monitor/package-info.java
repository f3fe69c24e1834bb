/** The state of the floor, folded from events. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.api.monitor;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
