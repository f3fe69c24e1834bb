/** Files in and out: shops, events, plans and charts, and the interface by which a vendor adds a format. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
