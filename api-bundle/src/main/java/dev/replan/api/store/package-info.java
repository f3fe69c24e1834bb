/** Durable storage for the live service. The store keeps text and bytes, and knows nothing of scheduling. */
@Export
@NullMarked
@Version("1.0.0")
package dev.replan.api.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
