package dev.replan.igsa.makespan;

/** All tasks in an order that respects every arc, repaired only between the two ends of a move. */
final class TopologicalOrder {
    final int[] tasks;
    final int[] position;

    private final TickShop shop;
    private final Sequences sequences;
    /** By node: 1 while it is being carried along with the moved task. */
    private final int[] carried;

    private final int[] carriedTasks;
    private final int[] passedTasks;

    TopologicalOrder(TickShop shop, Sequences sequences) {
        this.shop = shop;
        this.sequences = sequences;
        tasks = new int[shop.taskCount];
        position = new int[shop.taskCount];
        carried = new int[shop.nodeCount];
        carriedTasks = new int[shop.taskCount];
        passedTasks = new int[shop.taskCount];
    }

    void place(int task, int at) {
        tasks[at] = task;
        position[task] = at;
    }

    /**
     * Repairs the order after a task has moved in the sequences.
     *
     * @return false, with nothing changed, if the move has closed a cycle
     */
    boolean repair(int task) {
        int earlier = sequences.previous[task];
        int later = sequences.next[task];
        if (earlier < shop.taskCount && position[earlier] > position[task]) {
            return carryPast(task, earlier, 1, shop.before, sequences.previous);
        }
        return later >= shop.taskCount
                || position[later] > position[task]
                || carryPast(task, later, -1, shop.after, sequences.next);
    }

    /** Carries the task past the obstacle, and with it all between them that it reaches in that direction. */
    private boolean carryPast(int task, int obstacle, int step, Links route, int[] onMachine) {
        int from = position[task];
        int span = (position[obstacle] - from) * step;
        int carriedCount = 1;
        int passedCount = 0;
        carriedTasks[0] = task;
        carried[task] = 1;
        for (int offset = 1; offset <= span; offset++) {
            int other = tasks[from + offset * step];
            int reached = route.max(other, carried) | carried[onMachine[other]];
            carried[other] = reached;
            carriedTasks[carriedCount] = other;
            passedTasks[passedCount] = other;
            carriedCount += reached;
            passedCount += 1 - reached;
        }
        boolean acyclic = carried[obstacle] == 0;
        for (int i = 0; i < carriedCount; i++) {
            carried[carriedTasks[i]] = 0;
            passedTasks[passedCount + i] = carriedTasks[i];
        }
        for (int offset = 0; acyclic && offset <= span; offset++) {
            place(passedTasks[offset], from + offset * step);
        }
        return acyclic;
    }
}
