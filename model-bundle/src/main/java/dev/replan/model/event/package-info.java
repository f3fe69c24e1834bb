/** What the floor reports: the four event kinds of Su et al. (2026), and the planner's pins. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.model.event;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
