/** The live service, as adapters and plugins see it. */
@Export
@NullMarked
@Version("1.0.0")
package dev.replan.api.live;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
