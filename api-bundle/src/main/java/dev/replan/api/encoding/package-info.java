/** The two-layer encoding of plans, for strategies that breed a population of them. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.api.encoding;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
