package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.WorkCalendar;
import java.util.Arrays;

/**
 * The lateness that queueing at the busiest work centres causes. A centre, the machines that share tasks, is relaxed to
 * one machine with their joint speed. For any multipliers between 0 and the weights, tardiness is at least the
 * lateness under those multipliers, which Smith's rule minimises (Potts and Van Wassenhove 1985). The multipliers are
 * raised for late orders and lowered for early ones.
 */
final class QueueBound {
    private static final int CENTRES = 4;
    private static final int MOST_ROUNDS = 60;
    /** Orders sorted in all for one centre, which keeps a huge shop's bound quick. */
    private static final int SORT_LIMIT = 20_000;
    /** Ratios are sorted as floats; this covers their rounding. */
    private static final double MARGIN = 1e-6;

    private final Instance instance;
    private final long[] due;
    private final int[] centre;

    /** Orders whose due date is {@link Instance#NEVER} are left out. */
    QueueBound(Instance instance, long[] due) {
        this.instance = instance;
        this.due = due;
        centre = new int[instance.machineCount];
        Arrays.setAll(centre, machine -> machine);
        for (int task = 0; task < instance.taskCount; task++) {
            for (int option = instance.optionStart[task] + 1; option < instance.optionStart[task + 1]; option++) {
                centre[root(instance.optionMachine[option])] = centreOf(task);
            }
        }
    }

    double value() {
        double[] load = new double[centre.length];
        int[] size = new int[centre.length];
        for (int machine = 0; machine < centre.length; machine++) {
            size[root(machine)]++;
        }
        for (int task = 0; task < instance.taskCount; task++) {
            load[centreOf(task)] += leastWork(task) / size[centreOf(task)];
        }
        double best = 0;
        for (int tried = 0; tried < CENTRES; tried++) {
            int busiest = 0;
            for (int each = 0; each < load.length; each++) {
                busiest = load[each] > load[busiest] ? each : busiest;
            }
            if (load.length > 0 && load[busiest] > 0) {
                best = Math.max(best, at(busiest, size[busiest]));
                load[busiest] = 0;
            }
        }
        return best;
    }

    private double at(int root, int machines) {
        WorkCalendar calendar = instance.calendar[root];
        long ready = Long.MAX_VALUE;
        for (int machine = 0; machine < centre.length; machine++) {
            if (root(machine) == root) {
                calendar = instance.calendar[machine] == calendar ? calendar : WorkCalendar.ALWAYS_OPEN;
                ready = Math.min(ready, instance.machineReady[machine]);
            }
        }
        double[] work = new double[due.length];
        for (int task = 0; task < instance.taskCount; task++) {
            work[instance.order[task]] += centreOf(task) == root ? leastWork(task) / machines : 0;
        }
        double[] timeLeft = new double[due.length];
        for (int order = 0; order < due.length; order++) {
            timeLeft[order] =
                    work[order] == 0 ? 0 : (double) (calendar.workedAt(due[order]) - calendar.workedAt(ready));
        }
        return ascend(work, timeLeft);
    }

    private double ascend(double[] work, double[] timeLeft) {
        double[] multiplier = instance.weight.clone();
        long[] ranked = new long[work.length];
        double total = Arrays.stream(work).sum();
        double best = 0;
        int rounds = Math.min(MOST_ROUNDS, 1 + SORT_LIMIT / work.length);
        for (int round = 0; round < rounds; round++) {
            for (int order = 0; order < work.length; order++) {
                float timePerWeight = work[order] == 0 ? 0 : (float) (work[order] / multiplier[order]);
                ranked[order] = (long) Float.floatToIntBits(timePerWeight) << Integer.SIZE | order;
            }
            Arrays.sort(ranked);
            double clock = 0;
            double value = 0;
            for (long entry : ranked) {
                int order = (int) entry;
                clock += work[order];
                double late = work[order] == 0 ? 0 : clock * (1 - MARGIN) - timeLeft[order];
                value += multiplier[order] * late;
                double factor = StrictMath.exp(Math.max(-1, Math.min(1, late / total * 2 / Math.sqrt(1.0 + round))));
                multiplier[order] = Math.min(instance.weight[order], multiplier[order] * factor);
            }
            best = Math.max(best, value);
        }
        return best;
    }

    private double leastWork(int task) {
        long least = due[instance.order[task]] == Instance.NEVER ? 0 : Long.MAX_VALUE;
        for (int option = instance.optionStart[task]; option < instance.optionStart[task + 1]; option++) {
            least = Math.min(least, instance.optionTime[option] + instance.optionFixture[option]);
        }
        return (double) least;
    }

    private int centreOf(int task) {
        return root(instance.optionMachine[instance.optionStart[task]]);
    }

    private int root(int machine) {
        int at = machine;
        while (centre[at] != at) {
            centre[at] = centre[centre[at]];
            at = centre[at];
        }
        return at;
    }
}
