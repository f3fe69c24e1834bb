/** Priority rules, the smallest way to add a strategy. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.api.rule;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
