/** The work that can still change, indexed for strategies, and the timing that turns their answers into plans. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.model.problem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
