/** Installs, upgrades and removes the jars of a folder while the framework runs. */
@NullMarked
package dev.replan.plugins;

import org.jspecify.annotations.NullMarked;
