package dev.replan.service;

import dev.replan.api.live.Counter;
import java.util.EnumMap;
import java.util.Map;

/** A shop's counters. */
final class Counts {
    private final Map<Counter, Long> counts = new EnumMap<>(Counter.class);

    Counts() {
        for (Counter counter : Counter.values()) {
            counts.put(counter, 0L);
        }
    }

    synchronized void add(Counter counter, long amount) {
        counts.merge(counter, amount, Long::sum);
    }

    synchronized Map<Counter, Long> read() {
        return new EnumMap<>(counts);
    }
}
