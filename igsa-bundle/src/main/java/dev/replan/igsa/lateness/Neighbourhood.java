package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.RandomSource;

/** Draws moves for the exact annealer: a task goes to another place within its time window, or trades places. */
final class Neighbourhood {
    /** Places looked at on each side of the task's present time. */
    private static final int REACH = 10;

    private static final double CRITICAL_SHARE = 0.3;
    private static final double SWAP_SHARE = 0.5;
    private static final double PAIR_SHARE = 0.0;
    private static final double OVER = 0.3;

    final MoveLog log;

    private final Graph graph;
    private final Instance instance;
    private final CriticalPaths paths;
    private final RandomSource random;
    private final int[] places = new int[2 * REACH + 2];

    Neighbourhood(Graph graph, CriticalPaths paths, RandomSource random) {
        this.graph = graph;
        this.paths = paths;
        this.random = random;
        instance = graph.instance;
        log = new MoveLog(graph, 2);
    }

    /**
     * Makes a random move in the graph, or none.
     *
     * @param tolerance the seconds by which the move may seem to delay a figure
     * @param homeward whether to favour the machines of the plan in force
     */
    boolean draw(long tolerance, long taskTime, boolean homeward) {
        log.clear();
        boolean onPath = paths.criticalCount > 0 && random.nextDouble() < CRITICAL_SHARE;
        int task = onPath ? paths.critical[random.nextInt(paths.criticalCount)] : random.nextInt(graph.taskCount);
        int option = drawOption(task, homeward);
        int behind = drawPlace(task, option, taskTime);
        if (behind == Instance.NONE) {
            return false;
        }
        int other = graph.after[behind];
        if (other < graph.taskCount && other != graph.before[task] && behind != graph.after[task] && random.nextDouble() < SWAP_SHARE) {
            int otherOption = instance.optionOn(other, graph.machine[task]);
            if (otherOption != Instance.NONE) {
                return swap(task, option, other, otherOption, tolerance);
            }
        }
        int mate = graph.after[task];
        if (mate < graph.taskCount && mate != behind && graph.family[mate] == graph.family[task] && random.nextDouble() < PAIR_SHARE) {
            int mateOption = instance.optionOn(mate, instance.optionMachine[option]);
            if (mateOption != Instance.NONE) {
                return both(task, option, behind, mate, mateOption, task);
            }
        }
        return fits(task, option, behind, other, tolerance) && log.moveInOrder(task, option, behind);
    }

    private boolean swap(int task, int option, int other, int otherOption, long tolerance) {
        return fits(task, option, graph.before[other], graph.after[other], tolerance)
                && fits(other, otherOption, graph.before[task], graph.after[task], tolerance)
                && both(task, option, graph.before[other], other, otherOption, graph.before[task]);
    }

    private boolean both(int task, int option, int behind, int other, int otherOption, int otherBehind) {
        if (log.moveInOrder(task, option, behind) && log.moveInOrder(other, otherOption, otherBehind)) {
            return true;
        }
        log.undoInOrder();
        return false;
    }

    private int drawOption(int task, boolean homeward) {
        if (homeward && instance.plannedMachine[task] != Instance.NONE && random.nextBoolean()) {
            int planned = instance.optionOn(task, instance.plannedMachine[task]);
            if (planned != Instance.NONE) {
                return planned;
            }
        }
        return instance.optionStart[task] + random.nextInt(instance.optionStart[task + 1] - instance.optionStart[task]);
    }

    /** A node behind which the task would run after its part is ready and before its order needs it done. */
    private int drawPlace(int task, int option, long taskTime) {
        int on = instance.optionMachine[option];
        boolean stays = on == graph.machine[task];
        long ready = graph.readyOn(task, on);
        long deadline = Math.max(graph.end[task], paths.partDeadline[task]);
        if (deadline < Instance.NEVER / 2) {
            deadline = graph.convert(deadline, graph.machine[task], on) + (Routes.isFinal(instance, task) ? taskTime : 0);
        }
        int anchor = stays ? graph.before[task] : graph.anchor(task, option);
        int count = 0;
        if (!stays) {
            places[count++] = anchor;
        }
        for (int node = anchor; count <= REACH && node < graph.taskCount && paths.latestStart[node] + graph.duration[node] > ready; ) {
            node = graph.before[node];
            places[count++] = node;
        }
        int limit = count + REACH;
        int node = graph.after[stays ? task : anchor];
        for (; count < limit && node < graph.taskCount && graph.start(node) < deadline; node = graph.after[node]) {
            places[count++] = node;
        }
        return count == 0 ? Instance.NONE : places[random.nextInt(count)];
    }

    /** Whether a task that changes machine leaves the node after it time enough. On its own machine it frees time too. */
    private boolean fits(int task, int option, int first, int second, long tolerance) {
        int on = instance.optionMachine[option];
        if (on == graph.machine[task]) {
            return true;
        }
        long start = Math.max(graph.readyOn(task, on), graph.end[first] + graph.setupIn(option, first, task));
        long next = start + instance.optionTime[option] + graph.setupBetween(task, second);
        return next - paths.latestStart[second] <= tolerance * OVER;
    }
}
