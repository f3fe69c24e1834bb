package dev.replan.igsa.makespan;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Each task's neighbours on one side of its route. Nearly every task has exactly one, so the first has an array of its
 * own. A route's end, a release and a deadline are links too, to the task's own terminal node {@code taskCount + task}.
 */
final class Links {
    final int[] first;
    /** Whether no task has a second link. */
    final boolean chains;

    private final int[] furtherStart;
    private final int[] further;

    Links(int[] start, int[] neighbours, IntPredicate needsTerminal) {
        int taskCount = start.length - 1;
        first = new int[taskCount];
        furtherStart = new int[taskCount + 1];
        int[] found = new int[neighbours.length];
        int count = 0;
        for (int task = 0; task < taskCount; task++) {
            int link = start[task];
            first[task] = link == start[task + 1] || needsTerminal.test(task) ? taskCount + task : neighbours[link++];
            while (link < start[task + 1]) {
                found[count++] = neighbours[link++];
            }
            furtherStart[task + 1] = count;
        }
        further = Arrays.copyOf(found, count);
        chains = count == 0;
    }

    /** The greatest value among the task's neighbours. */
    int max(int task, int[] values) {
        return values[chains ? first[task] : argMax(task, values)];
    }

    /** The neighbour with the greatest value. */
    int argMax(int task, int[] values) {
        int best = first[task];
        for (int link = furtherStart[task]; link < furtherStart[task + 1]; link++) {
            best = values[further[link]] > values[best] ? further[link] : best;
        }
        return best;
    }
}
