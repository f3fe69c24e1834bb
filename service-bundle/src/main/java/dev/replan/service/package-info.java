/** The live engine: many shops, each with one writer that stores, decides and publishes. */
@NullMarked
package dev.replan.service;

import org.jspecify.annotations.NullMarked;
