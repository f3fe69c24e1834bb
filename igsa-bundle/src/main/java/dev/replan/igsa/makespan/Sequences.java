package dev.replan.igsa.makespan;

import java.util.Arrays;

/** Which option each task takes and where it stands on its machine, both as arrays and as links. */
final class Sequences {
    final int[] option;
    final int[] machine;
    final int[] time;
    /** By node: the set-up after the present predecessor. */
    final int[] setup;

    final int[] previous;
    final int[] next;
    /** The place of each task in its row. */
    final int[] index;
    /** The tasks of each machine, in order. */
    final int[][] rows;

    final int[] length;

    private final TickShop shop;

    Sequences(TickShop shop) {
        this.shop = shop;
        option = new int[shop.taskCount];
        machine = new int[shop.taskCount];
        time = new int[shop.taskCount];
        index = new int[shop.taskCount];
        setup = new int[shop.nodeCount];
        previous = new int[shop.nodeCount];
        next = new int[shop.nodeCount];
        length = new int[shop.machineCount];
        rows = new int[shop.machineCount][];
        int[] capacity = new int[shop.machineCount];
        for (int able : shop.optionMachine) {
            capacity[able]++;
        }
        Arrays.setAll(rows, row -> new int[capacity[row]]);
    }

    /** The task at a place on a machine, or the machine's own node just outside its row. */
    int nodeAt(int onMachine, int place) {
        return place < 0 || place >= length[onMachine] ? shop.machineNode(onMachine) : rows[onMachine][place];
    }

    void clear() {
        Arrays.fill(length, 0);
    }

    /** Puts the option's task at a place on the option's machine. */
    void insert(int chosen, int place) {
        int task = shop.optionTask[chosen];
        int target = shop.optionMachine[chosen];
        option[task] = chosen;
        machine[task] = target;
        time[task] = shop.optionTime[chosen];
        link(nodeAt(target, place - 1), task);
        link(task, nodeAt(target, place));
        int[] row = rows[target];
        for (int at = length[target]++; at > place; at--) {
            row[at] = row[at - 1];
            index[row[at]] = at;
        }
        row[place] = task;
        index[task] = place;
    }

    /** Gives a task another option or place; the place is the one that it has afterwards. */
    void move(int chosen, int place) {
        int task = shop.optionTask[chosen];
        int source = machine[task];
        int[] row = rows[source];
        boolean stays = chosen == option[task];
        link(previous[task], next[task]);
        int at = index[task];
        for (int until = stays ? place : --length[source]; at < until; at++) {
            row[at] = row[at + 1];
            index[row[at]] = at;
        }
        if (!stays) {
            insert(chosen, place);
            return;
        }
        for (; at > place; at--) {
            row[at] = row[at - 1];
            index[row[at]] = at;
        }
        row[place] = task;
        index[task] = place;
        link(nodeAt(source, place - 1), task);
        link(task, nodeAt(source, place + 1));
    }

    int[][] copyRows() {
        int[][] copy = new int[rows.length][];
        Arrays.setAll(copy, row -> Arrays.copyOf(rows[row], length[row]));
        return copy;
    }

    private void link(int earlier, int later) {
        next[earlier] = later;
        previous[later] = earlier;
        if (shop.hasSetups && later < shop.taskCount) {
            setup[later] = shop.setup(earlier, option[later]);
        }
    }
}
