/** Events in from an MQTT broker; plans and dispatch lists out. */
@NullMarked
package dev.replan.mqtt;

import org.jspecify.annotations.NullMarked;
