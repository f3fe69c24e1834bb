package dev.replan.igsa.makespan;

/**
 * The disjunctive graph of one plan. A plan is loaded and saved as genes: the chosen option of every task, in
 * topological order.
 */
final class Graph {
    final TickShop shop;
    final Sequences sequences;
    final TopologicalOrder order;
    final Focus focus;
    final Deadlines deadlines;
    /** By node: the earliest end. */
    final int[] end;
    /** By node: the longest path from the start of processing to the end of the plan. */
    final int[] tail;

    private int target;
    private int length;

    Graph(TickShop shop, Deadlines deadlines) {
        this.shop = shop;
        this.deadlines = deadlines;
        sequences = new Sequences(shop);
        order = new TopologicalOrder(shop, sequences);
        focus = new Focus(shop);
        end = new int[shop.nodeCount];
        tail = new int[shop.nodeCount];
        System.arraycopy(shop.release, 0, end, shop.taskCount, shop.taskCount);
        System.arraycopy(shop.machineReady, 0, end, shop.machineNode(0), shop.machineCount);
    }

    /** The longest path through the focus: the makespan, unless a deadline is missed by more than the target is. */
    int length() {
        return length;
    }

    /** The makespan to reach next. */
    int target() {
        return target;
    }

    int makespan() {
        int latest = 0;
        for (int machine = 0; machine < shop.machineCount; machine++) {
            int count = sequences.length[machine];
            latest = count == 0 ? latest : Math.max(latest, end[sequences.rows[machine][count - 1]]);
        }
        return latest;
    }

    void aimAt(int makespan) {
        target = makespan;
        if (deadlines.exist || shop.hasCalendars) {
            refresh();
        }
    }

    /** Loads a plan and focuses on all of it. */
    void load(int[] genes) {
        sequences.clear();
        for (int at = 0; at < genes.length; at++) {
            sequences.insert(genes[at], sequences.length[shop.optionMachine[genes[at]]]);
            order.place(shop.optionTask[genes[at]], at);
        }
        focus.set(0, genes.length, order, sequences);
        refresh();
    }

    /** Writes the genes within the focus. */
    void save(int[] genes) {
        for (int at = focus.from; at < focus.to; at++) {
            genes[at] = sequences.option[order.tasks[at]];
        }
    }

    /** Narrows the focus of a freshly loaded plan. */
    void focusOn(int from, int to) {
        focus.set(from, to, order, sequences);
        length = longestPath();
    }

    /**
     * Moves an option's task to a place on the option's machine.
     *
     * @return false, with nothing changed, if that would close a cycle
     */
    boolean move(int option, int place) {
        int task = shop.optionTask[option];
        int oldOption = sequences.option[task];
        int oldPlace = sequences.index[task];
        sequences.move(option, place);
        int earlier = sequences.previous[task];
        int later = sequences.next[task];
        int at = order.position[task];
        int first = later < shop.taskCount ? Math.min(at, order.position[later]) : at;
        int last = earlier < shop.taskCount ? Math.max(at, order.position[earlier]) : at;
        if (!order.repair(task)) {
            sequences.move(oldOption, oldPlace);
            return false;
        }
        if (deadlines.exist) {
            setDeadline(task);
        }
        update(first, last);
        return true;
    }

    /** When the task's part is there. */
    int ready(int task) {
        return shop.before.max(task, end);
    }

    /** The longest path that leaves the task along its route. */
    int routeTail(int task) {
        return shop.after.max(task, tail);
    }

    /** The longest path from the start of a node's present set-up. */
    int setupTail(int machine, int node) {
        return shop.tailBefore(machine, tail[node], sequences.setup[node], target);
    }

    /** The longest path through a node on a machine if it followed another. */
    int tailAfter(int machine, int previous, int node) {
        return shop.hasSetups && node < shop.taskCount
                ? shop.tailBefore(machine, tail[node], shop.setup(previous, sequences.option[node]), target)
                : tail[node];
    }

    /** The last task within the focus on a machine, or a negative number. */
    int lastInFocus(int machine) {
        int place = sequences.length[machine] - focus.fixedAfter[machine] - 1;
        return place < focus.fixedBefore[machine] ? -1 : sequences.rows[machine][place];
    }

    private void refresh() {
        for (int task = 0; deadlines.exist && task < shop.taskCount; task++) {
            setDeadline(task);
        }
        update(focus.from, focus.to - 1);
    }

    private void setDeadline(int task) {
        tail[shop.taskCount + task] = Math.max(0, target - deadlines.of(task, sequences.option[task]));
    }

    private void update(int first, int last) {
        if (shop.isPlain) {
            updatePlainEnds(first);
            updatePlainTails(last);
        } else {
            updateEnds(first);
            updateTails(last);
        }
        length = longestPath();
    }

    private void updatePlainEnds(int first) {
        int[] tasks = order.tasks;
        int[] onRoute = shop.before.first;
        int[] onMachine = sequences.previous;
        int[] time = sequences.time;
        for (int at = first; at < focus.to; at++) {
            int task = tasks[at];
            end[task] = Math.max(end[onRoute[task]], end[onMachine[task]]) + time[task];
        }
    }

    private void updatePlainTails(int last) {
        int[] tasks = order.tasks;
        int[] onRoute = shop.after.first;
        int[] onMachine = sequences.next;
        int[] time = sequences.time;
        for (int at = last; at >= focus.from; at--) {
            int task = tasks[at];
            tail[task] = Math.max(tail[onRoute[task]], tail[onMachine[task]]) + time[task];
        }
    }

    private void updateEnds(int first) {
        for (int at = first; at < focus.to; at++) {
            int task = order.tasks[at];
            int free = end[sequences.previous[task]];
            end[task] =
                    shop.end(sequences.machine[task], free, sequences.setup[task], ready(task), sequences.time[task]);
        }
    }

    private void updateTails(int last) {
        for (int at = last; at >= focus.from; at--) {
            int task = order.tasks[at];
            int machine = sequences.machine[task];
            int after = Math.max(routeTail(task), setupTail(machine, sequences.next[task]));
            tail[task] = shop.tailBefore(machine, after, sequences.time[task], target);
        }
    }

    private int longestPath() {
        int longest = 0;
        for (int exit = 0; exit < focus.exitCount; exit++) {
            longest = Math.max(longest, end[focus.exits[exit]] + routeTail(focus.exits[exit]));
        }
        for (int machine = 0; focus.to < shop.taskCount && machine < shop.machineCount; machine++) {
            int task = lastInFocus(machine);
            longest = task < 0 ? longest : Math.max(longest, end[task] + setupTail(machine, sequences.next[task]));
        }
        return longest;
    }
}
