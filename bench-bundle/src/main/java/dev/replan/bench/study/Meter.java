package dev.replan.bench.study;

import dev.replan.api.schedule.Revision;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.ArrayList;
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

    /**
     * The median time of each piece of work, after as many repeats to warm up. They take turns, so that all meet the
     * same machine, and none finds its data still in the processor's cache, which a real decision does not either.
     */
    static List<Double> medianMillis(List<Runnable> works, Duration patience) {
        takeTurns(works, patience);
        return takeTurns(works, patience).stream()
                .map(times -> times.stream().sorted().toList().get(times.size() / 2))
                .toList();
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

    private static List<List<Double>> takeTurns(List<Runnable> works, Duration patience) {
        List<List<Double>> times =
                works.stream().<List<Double>>map(work -> new ArrayList<>()).toList();
        long until = System.nanoTime() + patience.toNanos();
        while (times.get(0).size() < LEAST_REPEATS || System.nanoTime() - until < 0) {
            for (int work = 0; work < works.size(); work++) {
                times.get(work).add(millis(works.get(work)));
            }
        }
        return times;
    }
}
