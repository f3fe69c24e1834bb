/** The immutable shop: machines, calendars, changeovers and orders. Instants count from its start. */
@Export
@Version("1.0.0")
@NullMarked
package dev.replan.model.shop;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
