/** Deciding: the policy, right-shift, σ, the full reschedule and the revisions that result. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.api.schedule;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
