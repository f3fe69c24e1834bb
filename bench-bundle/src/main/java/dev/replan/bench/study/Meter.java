package dev.replan.bench.study;

import dev.replan.api.schedule.Revision;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Time and memory, as steadily as a JVM gives them. */
final class Meter {
    private static final int LEAST_REPEATS = 5;

    private Meter() {}

    static double millis(Runnable work) {
        long began = System.nanoTime();
        work.run();
        return (System.nanoTime() - began) / 1e6;
    }

    /** The median of as many repeats as fit in a time, after as many to warm up. */
    static double medianMillis(Runnable work, Duration patience) {
        repeat(work, patience);
        List<Double> times = repeat(work, patience);
        Collections.sort(times);
        return times.get(times.size() / 2);
    }

    /** The heap that is in use after a full collection. */
    static double liveMegabytes() {
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .map(pool -> pool.getCollectionUsage())
                        .filter(Objects::nonNull)
                        .mapToLong(usage -> usage.getUsed())
                        .sum()
                / 1e6;
    }

    static double movesASecond(Revision revision) {
        return revision.searched() / revision.millis() * 1000;
    }

    private static List<Double> repeat(Runnable work, Duration patience) {
        List<Double> times = new ArrayList<>();
        long until = System.nanoTime() + patience.toNanos();
        while (times.size() < LEAST_REPEATS || System.nanoTime() - until < 0) {
            times.add(millis(work));
        }
        return times;
    }
}
