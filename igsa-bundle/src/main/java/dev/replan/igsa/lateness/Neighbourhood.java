package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.RandomSource;

/**
 * Draws moves for exact annealing: a task, or a short run of one family, goes to another place within its time window,
 * or trades places with the task that is there. A move whose {@link Estimate} is too high is never made.
 */
final class Neighbourhood {
    /** About how many tasks a move passes. */
    private static final double MEAN_DISTANCE = 1.2;

    private static final int LONGEST_RUN = 3;
    private static final double CRITICAL_SHARE = 0.5;
    private static final double TRADE_SHARE = 0.5;
    /** The chance that the next task comes along, if it is of the same family. */
    private static final double RUN_SHARE = 0.3;

    final MoveLog log;

    private final Graph graph;
    private final Instance instance;
    private final CriticalPaths paths;
    private final RandomSource random;
    private final Estimate estimate;
    private final long taskTime;
    private final int[] run = new int[LONGEST_RUN];
    private final int[] runOptions = new int[LONGEST_RUN];
    private int runLength;
    private boolean goesEarlier;

    Neighbourhood(Graph graph, CriticalPaths paths, RandomSource random, Estimate estimate, long taskTime) {
        this.graph = graph;
        this.paths = paths;
        this.random = random;
        this.estimate = estimate;
        this.taskTime = taskTime;
        instance = graph.instance;
        log = new MoveLog(graph, LONGEST_RUN + 1);
    }

    /**
     * Makes a random move in the graph, or none.
     *
     * @param allowance the highest estimate that is worth an exact look
     * @param homeward whether to favour the machines of the plan in force
     */
    boolean draw(double allowance, boolean homeward) {
        log.clear();
        boolean onPath = !homeward && paths.criticalCount > 0 && random.nextDouble() < CRITICAL_SHARE;
        int task = onPath ? paths.critical[random.nextInt(paths.criticalCount)] : random.nextInt(graph.taskCount);
        int option = drawOption(task, homeward);
        int behind = drawPlace(task, option);
        if (behind == Instance.NONE) {
            return false;
        }
        drawRun(task, option, behind);
        int other = graph.after[behind];
        boolean mayTrade =
                other < graph.taskCount && other != graph.before[task] && behind != graph.after[run[runLength - 1]];
        int otherOption = mayTrade && random.nextDouble() < TRADE_SHARE
                ? instance.optionOn(other, graph.machine[task])
                : Instance.NONE;
        estimate(behind, otherOption);
        return estimate.cost() <= allowance && make(behind, otherOption);
    }

    private void drawRun(int task, int option, int behind) {
        run[0] = task;
        runOptions[0] = option;
        runLength = 1;
        int next = graph.after[task];
        while (runLength < LONGEST_RUN
                && next < graph.taskCount
                && next != behind
                && graph.family[next] == graph.family[task]
                && random.nextDouble() < RUN_SHARE) {
            runOptions[runLength] = instance.optionOn(next, instance.optionMachine[option]);
            if (runOptions[runLength] == Instance.NONE) {
                return;
            }
            run[runLength++] = next;
            next = graph.after[next];
        }
    }

    /** The run goes behind a node; with an option for it, the task that is there takes the run's place. */
    private void estimate(int behind, int otherOption) {
        int left = graph.before[run[0]];
        int right = graph.after[run[runLength - 1]];
        int other = graph.after[behind];
        int rest = otherOption == Instance.NONE ? other : graph.after[other];
        estimate.clear();
        if (graph.machine[behind] != graph.machine[left]) {
            estimate.behind(left);
            appendTraded(other, otherOption);
            estimate.before(right);
            estimate.behind(behind);
            appendRun();
            estimate.before(rest);
        } else if (goesEarlier) {
            estimate.behind(behind);
            appendRun();
            estimate.appendAll(rest, run[0]);
            appendTraded(other, otherOption);
            estimate.before(right);
        } else {
            estimate.behind(left);
            appendTraded(other, otherOption);
            estimate.appendAll(right, other);
            appendRun();
            estimate.before(rest);
        }
    }

    private void appendTraded(int other, int otherOption) {
        if (otherOption != Instance.NONE) {
            estimate.append(other, otherOption);
        }
    }

    private void appendRun() {
        for (int index = 0; index < runLength; index++) {
            estimate.append(run[index], runOptions[index]);
        }
    }

    private boolean make(int behind, int otherOption) {
        int left = graph.before[run[0]];
        int other = graph.after[behind];
        boolean made = true;
        if (graph.machine[behind] == graph.machine[left] && !goesEarlier) {
            for (int index = runLength - 1; made && index >= 0; index--) {
                made = log.moveInOrder(run[index], runOptions[index], behind);
            }
        } else {
            for (int index = 0; made && index < runLength; index++) {
                made = log.moveInOrder(run[index], runOptions[index], index == 0 ? behind : run[index - 1]);
            }
        }
        if (made && (otherOption == Instance.NONE || log.moveInOrder(other, otherOption, left))) {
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
    private int drawPlace(int task, int option) {
        int on = instance.optionMachine[option];
        boolean stays = on == graph.machine[task];
        int anchor = stays ? graph.before[task] : graph.anchor(task, option);
        goesEarlier = random.nextBoolean();
        int steps = (int) (Heat.allowance(random) * MEAN_DISTANCE) + (stays || !goesEarlier ? 1 : 0);
        int place = anchor;
        if (goesEarlier) {
            long ready = graph.readyOn(task, on);
            for (;
                    steps > 0 && place < graph.taskCount && paths.latestStart[place] + graph.duration[place] > ready;
                    steps--) {
                place = graph.before[place];
            }
        } else {
            long deadline = deadline(task, on);
            int next = graph.after[stays ? task : anchor];
            for (; steps > 0 && next < graph.taskCount && graph.start(next) < deadline; steps--) {
                place = next;
                next = graph.after[next];
            }
        }
        return stays && place == anchor ? Instance.NONE : place;
    }

    private long deadline(int task, int on) {
        long deadline = Math.max(graph.end[task], paths.partDeadline[task]);
        if (deadline > Instance.NEVER / 2) {
            return deadline;
        }
        return graph.convert(deadline, graph.machine[task], on) + taskTime;
    }
}
