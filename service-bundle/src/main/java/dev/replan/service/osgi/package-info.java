/** Runs the engine in an OSGi framework. */
@NullMarked
package dev.replan.service.osgi;

import org.jspecify.annotations.NullMarked;
