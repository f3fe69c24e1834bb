package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * A makespan, in ticks, that no plan can beat: the longest route, the load of each group of machines, and each
 * machine's preemptive one-machine schedule (Jackson's rule).
 */
final class LowerBound {
    private static final int MOST_GROUPS = 200;
    private static final int MOST_PREEMPTIVE_TASKS = 5_000;

    private final TickShop shop;
    /** By node. */
    private final int[] earliestEnd;
    /** By node: the least time from the start of processing to the end of the plan. */
    private final int[] leastTail;
    /** The earliest time from which the task holds a machine, and for how long it holds it at least. */
    private final int[] head;

    private final int[] work;

    private LowerBound(TickShop shop) {
        this.shop = shop;
        earliestEnd = new int[shop.nodeCount];
        leastTail = new int[shop.nodeCount];
        head = new int[shop.taskCount];
        work = new int[shop.taskCount];
        System.arraycopy(shop.release, 0, earliestEnd, shop.taskCount, shop.taskCount);
        for (int task = 0; task < shop.taskCount; task++) {
            relax(task);
        }
        for (int task = shop.taskCount - 1; task >= 0; task--) {
            leastTail[task] += tailAfter(task);
        }
    }

    static int of(TickShop shop) {
        LowerBound bound = new LowerBound(shop);
        int longestRoute = Arrays.stream(bound.earliestEnd).max().orElse(0);
        return (int) Math.max(longestRoute, bound.byMachines());
    }

    private void relax(int task) {
        int ready = shop.before.max(task, earliestEnd);
        earliestEnd[task] = Integer.MAX_VALUE;
        leastTail[task] = Integer.MAX_VALUE;
        head[task] = Integer.MAX_VALUE;
        work[task] = Integer.MAX_VALUE;
        for (int option = shop.optionStart[task]; option < shop.optionStart[task + 1]; option++) {
            int machine = shop.optionMachine[option];
            int free = shop.machineReady[machine];
            int fixture = shop.optionFixture[option];
            int time = shop.optionTime[option];
            int end = shop.scale.isExact()
                    ? shop.end(machine, free, fixture, ready, time)
                    : Math.max(ready, free + fixture) + time;
            earliestEnd[task] = Math.min(earliestEnd[task], end);
            leastTail[task] = Math.min(leastTail[task], time);
            head[task] = Math.min(head[task], Math.max(free, ready - fixture));
            work[task] = Math.min(work[task], fixture + time);
        }
    }

    private int tailAfter(int task) {
        return shop.after.max(task, leastTail);
    }

    private long byMachines() {
        Load[] alone = new Load[shop.machineCount];
        Arrays.setAll(alone, machine -> new Load());
        Map<BitSet, Load> groups = new LinkedHashMap<>();
        BitSet used = new BitSet();
        for (int task = 0; task < shop.taskCount; task++) {
            int first = shop.optionStart[task];
            if (shop.optionStart[task + 1] == first + 1) {
                alone[shop.optionMachine[first]].add(task);
            } else {
                groups.computeIfAbsent(machinesOf(task), machines -> new Load()).add(task);
            }
        }
        long bound = 0;
        for (int machine = 0; machine < alone.length; machine++) {
            if (!alone[machine].tasks.isEmpty()) {
                bound = Math.max(bound, alone[machine].onOneMachine());
                BitSet only = new BitSet();
                only.set(machine);
                groups.put(only, alone[machine]);
            }
        }
        groups.keySet().forEach(used::or);
        bound = Math.max(bound, confinedTo(used, groups));
        for (BitSet machines : groups.size() > MOST_GROUPS ? List.<BitSet>of() : groups.keySet()) {
            bound = Math.max(bound, confinedTo(machines, groups));
        }
        return bound;
    }

    private BitSet machinesOf(int task) {
        BitSet machines = new BitSet();
        for (int option = shop.optionStart[task]; option < shop.optionStart[task + 1]; option++) {
            machines.set(shop.optionMachine[option]);
        }
        return machines;
    }

    /** The bound from all tasks that can run on these machines only. */
    private long confinedTo(BitSet machines, Map<BitSet, Load> groups) {
        BitSet others = new BitSet();
        others.set(0, shop.machineCount);
        others.andNot(machines);
        Load all = new Load();
        groups.forEach((able, load) -> {
            if (!able.intersects(others)) {
                all.include(load.leastHead, load.totalWork, load.shortestTail);
            }
        });
        return all.spreadOver(machines.cardinality());
    }

    private final class Load {
        private final List<Integer> tasks = new ArrayList<>();
        private long leastHead = Instance.NEVER;
        private long totalWork;
        private long shortestTail = Instance.NEVER;

        void add(int task) {
            if (shop.taskCount <= MOST_PREEMPTIVE_TASKS || tasks.isEmpty()) {
                tasks.add(task);
            }
            include(head[task], work[task], tailAfter(task));
        }

        void include(long earliest, long amount, long tail) {
            leastHead = Math.min(leastHead, earliest);
            totalWork += amount;
            shortestTail = Math.min(shortestTail, tail);
        }

        long spreadOver(int machines) {
            return leastHead + (totalWork + machines - 1) / machines + shortestTail;
        }

        long onOneMachine() {
            tasks.sort(Comparator.comparingInt(task -> head[task]));
            PriorityQueue<int[]> waiting = new PriorityQueue<>(Comparator.comparingInt(left -> -left[0]));
            long bound = spreadOver(1);
            long now = 0;
            for (int at = 0; at < tasks.size(); at++) {
                int task = tasks.get(at);
                now = Math.max(now, head[task]);
                waiting.add(new int[] {tailAfter(task), work[task]});
                long nextArrival = at + 1 < tasks.size() ? head[tasks.get(at + 1)] : Instance.NEVER;
                while (!waiting.isEmpty() && now < nextArrival) {
                    int[] tailAndWork = waiting.element();
                    int done = (int) Math.min(tailAndWork[1], nextArrival - now);
                    now += done;
                    tailAndWork[1] -= done;
                    if (tailAndWork[1] == 0) {
                        bound = Math.max(bound, now + waiting.remove()[0]);
                    }
                }
            }
            return bound;
        }
    }
}
