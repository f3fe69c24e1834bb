/** What every part of the model shares: input errors and limits. All times are whole seconds. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
