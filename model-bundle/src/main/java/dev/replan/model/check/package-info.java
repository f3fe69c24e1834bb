/** The plan checker. It shares the timing rule with the strategies, and nothing else. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.model.check;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
