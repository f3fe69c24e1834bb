package dev.replan.igsa.lateness;

/** Relocations of tasks that can be taken back, the last one first. */
final class MoveLog {
    private final Graph graph;
    private final int[] tasks;
    private final int[] oldOptions;
    private final int[] oldBefore;
    private final int[] oldAfter;
    private int size;

    MoveLog(Graph graph, int capacity) {
        this.graph = graph;
        tasks = new int[capacity];
        oldOptions = new int[capacity];
        oldBefore = new int[capacity];
        oldAfter = new int[capacity];
    }

    void clear() {
        size = 0;
    }

    /** Moves a task, leaving the task order to the caller. */
    void move(int task, int option, int behind) {
        tasks[size] = task;
        oldOptions[size] = graph.option[task];
        oldBefore[size] = graph.before[task];
        oldAfter[size++] = graph.after[task];
        graph.move(task, option, behind);
    }

    /** Moves a task and repairs the task order, unless that would close a cycle. */
    boolean moveInOrder(int task, int option, int behind) {
        if (behind == task) {
            return false;
        }
        move(task, option, behind);
        if (repairOrder(task)) {
            return true;
        }
        undoLast();
        return false;
    }

    void undo() {
        while (size > 0) {
            undoLast();
        }
    }

    void undoInOrder() {
        while (size > 0) {
            repairOrder(undoLast());
        }
    }

    /** Names the tasks whose times the logged moves affect directly. */
    void seed(Propagation propagation) {
        for (int index = 0; index < size; index++) {
            propagation.seed(tasks[index]);
            propagation.seed(oldAfter[index]);
            propagation.seed(graph.after[tasks[index]]);
        }
    }

    private boolean repairOrder(int task) {
        return graph.order.allow(graph.before[task], task) && graph.order.allow(task, graph.after[task]);
    }

    private int undoLast() {
        size--;
        graph.move(tasks[size], oldOptions[size], oldBefore[size]);
        return tasks[size];
    }
}
