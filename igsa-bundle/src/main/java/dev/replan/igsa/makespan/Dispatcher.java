package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.StopRule;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/** Plays the shop forward: whenever a machine is free, it takes the waiting task that a rule likes best. */
final class Dispatcher {
    /** The rules worth trying, the most often best first. */
    static final List<Rule> RULES = List.of(
            new Rule(1, 1, 20, 0.3, 0.03),
            new Rule(1, 2, 20, 1, 0.3),
            new Rule(1, 0, 20, 0, 0),
            new Rule(1, 2, 300, 1, 0.1),
            new Rule(1, 0, 3, 0.1, 0));

    /** A machine looks at no more of its queue than this. */
    private static final int LOOK = 400;

    private static final int TASKS_BETWEEN_CHECKS = 512;

    /**
     * What a task's priority gains for each tick of the following.
     *
     * @param remaining work left on its route
     * @param brevity processing time saved
     * @param thrift set-up saved
     * @param hunger work missing from the queue of the machine that it goes to next
     * @param bottleneck load left on that machine, above the mean
     */
    record Rule(double remaining, double brevity, double thrift, double hunger, double bottleneck) {}

    private final TickShop shop;
    private final int[] option;
    /** By node: the work from the task's start to the end of its route. */
    private final int[] routeWork;

    private final int[][] queues;
    private final int[] queueLength;
    private final int[] lastNode;
    private final boolean[] awake;
    private final long[] queuedWork;
    private final long[] loadLeft;
    private final int[] end;
    private final int[] waitingFor;
    private final PriorityQueue<Long> events = new PriorityQueue<>();
    private long totalLoadLeft;

    Dispatcher(TickShop shop) {
        this.shop = shop;
        option = LoadBalance.assign(shop);
        routeWork = new int[shop.nodeCount];
        queueLength = new int[shop.machineCount];
        for (int task = shop.taskCount - 1; task >= 0; task--) {
            routeWork[task] = shop.after.max(task, routeWork) + shop.optionTime[option[task]];
            queueLength[machineOf(task)]++;
        }
        queues = new int[shop.machineCount][];
        Arrays.setAll(queues, machine -> new int[queueLength[machine]]);
        lastNode = new int[shop.machineCount];
        awake = new boolean[shop.machineCount];
        queuedWork = new long[shop.machineCount];
        loadLeft = new long[shop.machineCount];
        end = new int[shop.nodeCount];
        System.arraycopy(shop.release, 0, end, shop.taskCount, shop.taskCount);
        System.arraycopy(shop.machineReady, 0, end, shop.machineNode(0), shop.machineCount);
        waitingFor = new int[shop.taskCount];
    }

    /** Fills in the genes of the rule's plan, and returns false if it was stopped first. */
    boolean dispatch(Rule rule, int[] genes, StopRule stop) {
        reset();
        int placed = 0;
        while (placed < genes.length) {
            long event = events.remove();
            int now = (int) (event >> Integer.SIZE);
            int node = (int) event;
            int machine = node < shop.taskCount ? machineOf(node) : node - shop.machineNode(0);
            if (node < shop.taskCount) {
                queues[machine][queueLength[machine]++] = node;
                wake(machine, Math.max(now, end[lastNode[machine]]));
            } else {
                genes[placed++] = option[startNext(machine, rule, now)];
                if (placed % TASKS_BETWEEN_CHECKS == 0 && stop.reached()) {
                    return false;
                }
            }
        }
        return true;
    }

    private void reset() {
        Instance instance = shop.instance;
        events.clear();
        Arrays.fill(queueLength, 0);
        Arrays.fill(awake, false);
        Arrays.fill(queuedWork, 0);
        Arrays.fill(loadLeft, 0);
        Arrays.setAll(lastNode, shop::machineNode);
        for (int task = 0; task < shop.taskCount; task++) {
            loadLeft[machineOf(task)] += shop.optionTime[option[task]];
            waitingFor[task] = instance.predecessorStart[task + 1] - instance.predecessorStart[task];
            if (waitingFor[task] == 0) {
                announce(task);
            }
        }
        totalLoadLeft = Arrays.stream(loadLeft).sum();
    }

    private int startNext(int machine, Rule rule, int now) {
        int[] queue = queues[machine];
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < Math.min(LOOK, queueLength[machine]); place++) {
            double priority = priority(queue[place], rule, now);
            if (priority > highest) {
                highest = priority;
                best = place;
            }
        }
        int task = queue[best];
        queue[best] = queue[--queueLength[machine]];
        int time = shop.optionTime[option[task]];
        int setup = shop.setup(lastNode[machine], option[task]);
        end[task] = shop.end(machine, end[lastNode[machine]], setup, shop.before.max(task, end), time);
        lastNode[machine] = task;
        queuedWork[machine] -= time;
        loadLeft[machine] -= time;
        totalLoadLeft -= time;
        awake[machine] = false;
        if (queueLength[machine] > 0) {
            wake(machine, end[task]);
        }
        Instance instance = shop.instance;
        for (int link = instance.successorStart[task]; link < instance.successorStart[task + 1]; link++) {
            if (--waitingFor[instance.successors[link]] == 0) {
                announce(instance.successors[link]);
            }
        }
        return task;
    }

    private double priority(int task, Rule rule, int now) {
        double priority = rule.remaining * routeWork[task]
                - rule.brevity * shop.optionTime[option[task]]
                - rule.thrift * shop.setup(lastNode[machineOf(task)], option[task]);
        int next = shop.after.first[task];
        if (next >= shop.taskCount) {
            return priority;
        }
        int machine = machineOf(next);
        long supply = queuedWork[machine] + Math.max(0, end[lastNode[machine]] - now);
        long excess = loadLeft[machine] - totalLoadLeft / shop.machineCount;
        return priority + rule.bottleneck * excess - rule.hunger * supply;
    }

    private void announce(int task) {
        queuedWork[machineOf(task)] += shop.optionTime[option[task]];
        events.add((long) shop.before.max(task, end) << Integer.SIZE | task);
    }

    private void wake(int machine, int time) {
        if (!awake[machine]) {
            awake[machine] = true;
            events.add((long) time << Integer.SIZE | shop.machineNode(machine));
        }
    }

    private int machineOf(int task) {
        return shop.optionMachine[option[task]];
    }
}
