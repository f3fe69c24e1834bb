package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.Timetable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the shortest makespan of a tiny instance by trying every plan. */
public final class Enumeration {
    private final Instance instance;
    private final Predicate<Timetable> allowed;
    private final List<List<Integer>> rows;

    private Enumeration(Instance instance, Predicate<Timetable> allowed) {
        this.instance = instance;
        this.allowed = allowed;
        rows = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(instance.machineCount)
                .toList();
    }

    public static long shortest(Instance instance, Predicate<Timetable> allowed) {
        return new Enumeration(instance, allowed).placeFrom(0);
    }

    private long placeFrom(int task) {
        if (task == instance.taskCount) {
            Timetable timed = new Timetable(
                    instance,
                    rows.stream()
                            .map(row -> row.stream().mapToInt(Integer::intValue).toArray())
                            .toArray(int[][]::new));
            return timed.isValid() && allowed.test(timed) ? timed.makespan() : Long.MAX_VALUE;
        }
        long shortest = Long.MAX_VALUE;
        for (int option = instance.optionStart[task]; option < instance.optionStart[task + 1]; option++) {
            List<Integer> row = rows.get(instance.optionMachine[option]);
            for (int place = 0; place <= row.size(); place++) {
                row.add(place, task);
                shortest = Math.min(shortest, placeFrom(task + 1));
                row.remove(place);
            }
        }
        return shortest;
    }
}
