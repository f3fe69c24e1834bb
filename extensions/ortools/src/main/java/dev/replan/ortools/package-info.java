/** Loads OR-Tools' native libraries. A bundle of its own, so that a solver can be replaced without reloading them. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.ortools;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
