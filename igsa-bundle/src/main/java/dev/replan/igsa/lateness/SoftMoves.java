package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import java.util.Arrays;

/**
 * Finds a task's best place by the {@link SoftPaths}. A place is judged in constant time, by the weight of the paths
 * that the move makes less that of the paths it ends. Costs are in mean weights times seconds.
 */
final class SoftMoves {
    /** Places looked at on each side of the task's present time. */
    private static final int REACH = 8;

    final MoveLog log;

    private final Graph graph;
    private final Instance instance;
    private final SoftPaths paths;
    private final Softness soft;
    private final Deadlines deadlines;
    /** Nodes next to a move of this round, whose heads and tails no longer hold. */
    private final boolean[] disturbed;

    private final double processingPrice;
    private final double changeoverPrice;

    private int task;
    private long lowKey;
    private long highKey;
    private double timePrice;
    private double loyalty;
    private double saving;
    private double bestCost;
    private int bestOption;
    private int bestPlace;

    SoftMoves(Graph graph, SoftPaths paths, Deadlines deadlines, Prices prices) {
        this.graph = graph;
        this.paths = paths;
        this.deadlines = deadlines;
        instance = graph.instance;
        soft = paths.soft;
        disturbed = new boolean[graph.end.length];
        log = new MoveLog(graph, graph.taskCount);
        processingPrice = prices.processing * prices.taskTime / prices.step;
        changeoverPrice = prices.changeoverCost * prices.taskTime / prices.step;
    }

    /** Begins a round of moves that are all judged by the same paths. */
    void beginRound(double machineChangePrice) {
        Arrays.fill(disturbed, false);
        log.clear();
        loyalty = machineChangePrice;
    }

    /**
     * Moves a task to its best other place, if that costs less than the allowance.
     *
     * @param machineTimePrice what a second of set-up or processing costs beyond what the paths show
     */
    void improve(int chosen, double allowance, double machineTimePrice) {
        if (disturbed[chosen]) {
            return;
        }
        task = chosen;
        timePrice = machineTimePrice;
        lowKey = paths.lastKeyBefore(task);
        highKey = paths.firstKeyAfter(task);
        bestCost = allowance;
        bestPlace = Instance.NONE;
        saving = directCost(graph.option[task], graph.before[task], graph.after[task]);
        tryLater();
        tryEarlier();
        for (int option = instance.optionStart[task]; option < instance.optionStart[task + 1]; option++) {
            if (option != graph.option[task]) {
                tryMachine(option);
            }
        }
        if (bestPlace != Instance.NONE) {
            move();
        }
    }

    /** The tasks that are passed end earlier, and so do the paths that leave them by their own orders. */
    private void tryLater() {
        double[] head = paths.head;
        double[] departure = paths.departure;
        double leaving = -soft.exp(head[task] + departure[task]);
        int last = graph.before[task];
        double lastHead = head[last];
        int passed = graph.after[task];
        for (int step = 0; step < REACH && isOpen(passed) && paths.key[passed] < highKey; step++) {
            lastHead = soft.max(paths.arrival[passed], lastHead + graph.setupBetween(last, passed))
                    + graph.duration[passed];
            leaving += soft.exp(lastHead + departure[passed]) - soft.exp(head[passed] + departure[passed]);
            int next = graph.after[passed];
            long setupIn = graph.setupBetween(passed, task);
            long setupOut = graph.setupBetween(task, next);
            double end = soft.max(paths.arrival[task], lastHead + setupIn) + graph.duration[task];
            double change = leaving
                    + soft.exp(end + departure[task])
                    + soft.exp(end + setupOut + paths.tail[next])
                    - soft.exp(head[passed] + graph.setup[next] + paths.tail[next]);
            consider(change, graph.option[task], passed, setupIn + setupOut - graph.setup[next]);
            last = passed;
            passed = next;
        }
    }

    /** The mirror image of {@link #tryLater}. Trading places with the neighbour is left to the neighbour. */
    private void tryEarlier() {
        double[] tail = paths.tail;
        double[] arrival = paths.arrival;
        double entering = -soft.exp(arrival[task] + tail[task]);
        int first = graph.after[task];
        double firstTail = tail[first];
        int passed = graph.before[task];
        for (int step = 0; step < REACH && isOpen(passed) && paths.key[passed] > lowKey; step++) {
            firstTail = soft.max(paths.departure[passed], firstTail + graph.setupBetween(passed, first))
                    + graph.duration[passed];
            entering += soft.exp(arrival[passed] + firstTail) - soft.exp(arrival[passed] + tail[passed]);
            int previous = graph.before[passed];
            if (step > 0) {
                long setupIn = graph.setupBetween(previous, task);
                long setupOut = graph.setupBetween(task, passed);
                double start = soft.max(paths.departure[task], firstTail + setupOut) + graph.duration[task];
                double change = entering
                        + soft.exp(arrival[task] + start)
                        + soft.exp(paths.head[previous] + setupIn + start)
                        - soft.exp(paths.head[previous] + graph.setup[passed] + tail[passed]);
                consider(change, graph.option[task], previous, setupIn + setupOut - graph.setup[passed]);
            }
            first = passed;
            passed = previous;
        }
    }

    private void tryMachine(int option) {
        double[] head = paths.head;
        double[] tail = paths.tail;
        int on = instance.optionMachine[option];
        long time = instance.optionTime[option];
        double arrival = paths.arrival[task];
        double departure = paths.departure[task];
        if (!graph.sameCalendar(on, graph.machine[task])) {
            long ready = graph.readyOn(task, on);
            arrival += (double) (ready - graph.ready(task));
            long end = Math.max(ready, graph.convert(graph.start(task), graph.machine[task], on)) + time;
            departure += (double) (graph.convert(end, on, graph.machine[task]) - end);
        }
        int before = graph.before[task];
        int after = graph.after[task];
        double removal = soft.exp(head[before] + graph.setupBetween(before, after) + tail[after])
                - soft.exp(head[task] - graph.duration[task] + tail[task]);
        int place = graph.anchor(task, option);
        int steps = REACH;
        for (; steps < 2 * REACH && place < graph.taskCount && paths.key[place] > lowKey; steps++) {
            place = graph.before[place];
        }
        for (; steps >= 0 && paths.key[place] < highKey; steps--) {
            int next = graph.after[place];
            if (!disturbed[place] && !disturbed[next]) {
                long setupIn = graph.setupIn(option, place, task);
                long setupOut = graph.setupBetween(task, next);
                double path =
                        soft.max(arrival, head[place] + setupIn) + time + soft.max(departure, setupOut + tail[next]);
                double change = removal + soft.exp(path) - soft.exp(head[place] + graph.setup[next] + tail[next]);
                consider(change, option, place, setupIn + setupOut - graph.setup[next]);
            }
            if (next >= graph.taskCount) {
                break;
            }
            place = next;
        }
    }

    private boolean isOpen(int node) {
        return node < graph.taskCount && !disturbed[node];
    }

    private void consider(double pathChange, int option, int place, long addedSetup) {
        double cost = soft.tau * pathChange + directCost(option, place, graph.after[place], addedSetup) - saving;
        if (cost < bestCost && deadlines.allow(task, option, place)) {
            bestCost = cost;
            bestOption = option;
            bestPlace = place;
        }
    }

    private double directCost(int option, int first, int second) {
        long addedSetup = graph.setup[task] + graph.setup[second] - graph.setupBetween(first, second);
        return directCost(option, first, second, addedSetup);
    }

    /** What the task costs between two nodes, apart from the delay that it causes. */
    private double directCost(int option, int first, int second, long addedSetup) {
        int on = instance.optionMachine[option];
        long time = instance.optionTime[option];
        return timePrice * (time + addedSetup)
                + processingPrice * time
                + changeoverPrice * graph.costOfInserting(task, on, first, second)
                + loyalty * graph.changesMachine(task, on);
    }

    private void move() {
        int next = graph.after[bestPlace];
        long low = Math.max(lowKey, paths.key[bestPlace]);
        long high = next < graph.taskCount ? Math.min(highKey, paths.key[next]) : highKey;
        if (high - low < 2) {
            return;
        }
        paths.key[task] =
                Math.max(low + 1, Math.min(high - 1, high == Long.MAX_VALUE ? paths.key[task] : (low + high) / 2));
        disturbed[task] = true;
        disturbed[graph.before[task]] = true;
        disturbed[graph.after[task]] = true;
        disturbed[bestPlace] = true;
        disturbed[next] = true;
        for (int link = instance.successorStart[task]; link < instance.successorStart[task + 1]; link++) {
            disturbed[instance.successors[link]] = true;
        }
        for (int link = instance.predecessorStart[task]; link < instance.predecessorStart[task + 1]; link++) {
            disturbed[instance.predecessors[link]] = true;
        }
        log.move(task, bestOption, bestPlace);
    }
}
