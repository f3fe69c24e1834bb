package dev.replan.orchestrator;

import java.time.Duration;

/** The time that a decision has taken. */
final class Stopwatch {
    private final long began;

    Stopwatch(double millisAlready) {
        began = System.nanoTime() - (long) (millisAlready * 1e6);
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    double millis() {
        return (System.nanoTime() - began) / 1e6;
    }
}
