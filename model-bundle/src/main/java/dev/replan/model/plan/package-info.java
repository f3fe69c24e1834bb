/** Plans, and the snapshot of the floor that a plan answers. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.model.plan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
