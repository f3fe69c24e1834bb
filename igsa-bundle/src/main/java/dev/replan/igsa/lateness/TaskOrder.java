package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;

/** A topological order of a {@link Graph}'s tasks, kept close to the order in time so that repairs stay local. */
final class TaskOrder {
    /** Insertion sort gives way to merge sort after this many shifts for each task. */
    private static final int SHIFT_LIMIT = 24;

    final int[] tasks;
    final int[] position;

    private final Graph graph;
    private final int[] buffer;
    private final boolean[] follows;

    TaskOrder(Graph graph) {
        this.graph = graph;
        tasks = new int[graph.taskCount];
        buffer = new int[graph.taskCount];
        position = new int[graph.routes.nobody + 1];
        follows = new boolean[position.length];
    }

    void reset(int[] topological) {
        System.arraycopy(topological, 0, tasks, 0, tasks.length);
    }

    /** Sorts stably by keys that never fall along an arc. */
    void sortBy(long[] key) {
        long shiftsLeft = (long) SHIFT_LIMIT * tasks.length;
        for (int next = 1; next < tasks.length && shiftsLeft >= 0; next++) {
            int task = tasks[next];
            long value = key[task];
            int at = next;
            while (at > 0 && key[tasks[at - 1]] > value) {
                tasks[at] = tasks[at - 1];
                at--;
            }
            tasks[at] = task;
            shiftsLeft -= next - at;
        }
        if (shiftsLeft < 0) {
            mergeSort(key, 0, tasks.length);
        }
        for (int at = 0; at < tasks.length; at++) {
            position[tasks[at]] = at;
        }
    }

    /**
     * Makes room for an arc, whether or not the graph has it yet, by moving all that depends on its head behind its
     * tail (Marchetti-Spaccamela, Nanni and Rohnert 1996).
     *
     * @return false, with the order unchanged, if the arc would close a cycle
     */
    boolean allow(int tail, int head) {
        return tail >= tasks.length || head >= tasks.length || position[tail] < position[head] || reorder(tail, head);
    }

    private boolean reorder(int tail, int head) {
        int from = position[head];
        int to = position[tail];
        int moved = 0;
        follows[head] = true;
        buffer[moved++] = head;
        for (int at = from + 1; at <= to; at++) {
            int task = tasks[at];
            if (follows[graph.before[task]] || partFollows(task)) {
                follows[task] = true;
                buffer[moved++] = task;
            }
        }
        boolean acyclic = !follows[tail];
        if (acyclic) {
            int free = from;
            for (int at = from + 1; at <= to; at++) {
                if (!follows[tasks[at]]) {
                    place(tasks[at], free++);
                }
            }
            for (int index = 0; index < moved; index++) {
                place(buffer[index], free++);
            }
        }
        for (int index = 0; index < moved; index++) {
            follows[buffer[index]] = false;
        }
        return acyclic;
    }

    private boolean partFollows(int task) {
        int previous = graph.routes.previous[task];
        if (previous != Routes.GENERAL) {
            return follows[previous];
        }
        Instance instance = graph.instance;
        for (int link = instance.predecessorStart[task]; link < instance.predecessorStart[task + 1]; link++) {
            if (follows[instance.predecessors[link]]) {
                return true;
            }
        }
        return false;
    }

    private void place(int task, int at) {
        tasks[at] = task;
        position[task] = at;
    }

    private void mergeSort(long[] key, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(key, from, middle);
        mergeSort(key, middle, to);
        System.arraycopy(tasks, from, buffer, from, middle - from);
        int left = from;
        int right = middle;
        for (int at = from; left < middle; at++) {
            tasks[at] = right < to && key[tasks[right]] < key[buffer[left]] ? tasks[right++] : buffer[left++];
        }
    }
}
