package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.CalendarBuilder;
import dev.replan.igsa.kernel.Changeovers;
import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.InstanceBuilder;
import dev.replan.igsa.kernel.Solution;
import dev.replan.igsa.kernel.Timetable;
import dev.replan.igsa.kernel.WorkCalendar;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded instances in which each bit of the seed switches one feature on, so that 64 seeds give every mixture. */
public final class RandomInstances {
    private final Random random;
    private final boolean flexible;
    private final boolean setups;
    private final boolean calendars;
    private final boolean branches;
    private final boolean releases;
    private final boolean dueDates;

    public RandomInstances(int seed) {
        random = new Random(seed * 7919L);
        flexible = (seed & 1) != 0;
        setups = (seed & 2) != 0;
        calendars = (seed & 4) != 0;
        branches = (seed & 8) != 0;
        releases = (seed & 16) != 0;
        dueDates = (seed & 32) != 0;
    }

    /** Every task on its first option, in the order of the indexes. */
    public static Solution serial(Instance instance) {
        int[][] sequences = IntStream.range(0, instance.machineCount)
                .mapToObj(machine -> IntStream.range(0, instance.taskCount)
                        .filter(task -> instance.optionMachine[instance.optionStart[task]] == machine)
                        .toArray())
                .toArray(int[][]::new);
        return new Solution(sequences, new Timetable(instance, sequences).score());
    }

    public Instance instance(int orders, int steps, int machines) {
        InstanceBuilder builder = new InstanceBuilder();
        for (int machine = 0; machine < machines; machine++) {
            builder.machine(releases ? random.nextInt(9) : 0, 0, calendars ? shifts() : WorkCalendar.ALWAYS_OPEN);
        }
        if (setups) {
            builder.changeovers(new Changeovers(
                    machines, 3, (machine, from, to) -> from == to ? 0 : 3L * from + to, (machine, from, to) -> 0));
        }
        for (int order = 0; order < orders; order++) {
            builder.order(dueDates ? random.nextInt(10 * orders * steps) : Instance.NEVER, 1, false, 0);
            for (int step = 0; step < steps; step++) {
                builder.task(order, random.nextInt(3), releases ? random.nextInt(25) : 0, after(order * steps, step));
                int first = random.nextInt(machines);
                for (int option = flexible ? random.nextInt(2) : 0; option >= 0; option--) {
                    builder.option((first + option) % machines, random.nextInt(12), setups ? random.nextInt(3) : 0);
                }
            }
        }
        return builder.build();
    }

    private int[] after(int firstTask, int step) {
        return IntStream.range(Math.max(0, step - (branches ? 3 : 1)), step)
                .filter(earlier -> !branches || random.nextBoolean())
                .map(earlier -> firstTask + earlier)
                .toArray();
    }

    private WorkCalendar shifts() {
        CalendarBuilder calendar = new CalendarBuilder();
        int length = 10 + 5 * random.nextInt(2);
        for (int day = 0; day < 200; day++) {
            calendar.open(24L * day, 24L * day + length);
        }
        return calendar.build();
    }
}
