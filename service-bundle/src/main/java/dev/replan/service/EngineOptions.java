package dev.replan.service;

import dev.replan.api.schedule.Policy;
import java.time.Duration;
import java.time.InstantSource;

/**
 * How an engine runs.
 *
 * @param eventClock whether now is the latest {@code at} received, and not the time of day
 * @param time the time of day
 * @param defaults the policy of a shop that sets nothing itself
 * @param beat how often locks are renewed, lost shops taken over and periodic work begun
 */
public record EngineOptions(boolean eventClock, InstantSource time, Policy defaults, Duration beat) {
    private static final Duration BEAT = Duration.ofMillis(500);

    public static EngineOptions wallClock(Policy defaults) {
        return new EngineOptions(false, InstantSource.system(), defaults, BEAT);
    }

    public static EngineOptions eventClock(Policy defaults) {
        return new EngineOptions(true, InstantSource.system(), defaults, BEAT);
    }
}
