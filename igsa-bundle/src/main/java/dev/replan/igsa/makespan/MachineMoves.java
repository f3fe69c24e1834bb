package dev.replan.igsa.makespan;

/**
 * Moves of a critical task to another machine, at each place that can be its best there and closes no cycle
 * (k-insertion, Mastrolilli and Gambardella 2000).
 */
final class MachineMoves {
    /** How much added work counts against a move, in quarters. It steers shops that are bound by their load. */
    int thrift;

    private final Graph graph;
    private final TickShop shop;
    private final Sequences sequences;
    private final CriticalPath path;
    private final MoveChoice choice;

    MachineMoves(Graph graph, CriticalPath path, MoveChoice choice) {
        this.graph = graph;
        this.path = path;
        this.choice = choice;
        shop = graph.shop;
        sequences = graph.sequences;
    }

    void offerAll() {
        for (int at = path.first; at < path.tasks.length; at++) {
            int task = path.tasks[at];
            for (int option = shop.optionStart[task]; option < shop.optionStart[task + 1]; option++) {
                if (option != sequences.option[task]) {
                    offer(at, option);
                }
            }
        }
    }

    /** Offers the best place in another option for the task at an index of the path. */
    void offer(int at, int option) {
        int task = path.tasks[at];
        int ready = path.ready[at];
        int routeTail = path.routeTail[at];
        int time = shop.optionTime[option];
        int addedWork = time - sequences.time[task];
        if (shop.hasSetups) {
            addedWork -= setupBetween(sequences.previous[task], sequences.option[task], sequences.next[task]);
        }
        if (ready + time + routeTail + penalty(addedWork) > choice.limit) {
            return;
        }
        int machine = shop.optionMachine[option];
        int lastPlace = sequences.length[machine] - graph.focus.fixedAfter[machine];
        int place = firstPlace(machine, lastPlace, ready);
        int previous = sequences.nodeAt(machine, place - 1);
        int bestEstimate = Integer.MAX_VALUE;
        int bestRank = Integer.MAX_VALUE;
        int bestPlace = place;
        while (true) {
            int next = sequences.nodeAt(machine, place);
            int end = shop.end(machine, graph.end[previous], shop.setup(previous, option), ready, time);
            int estimate = end + Math.max(routeTail, graph.tailAfter(machine, task, next));
            int rank =
                    estimate + penalty(shop.hasSetups ? addedWork + setupBetween(previous, option, next) : addedWork);
            if (rank < bestRank) {
                bestRank = rank;
                bestEstimate = estimate;
                bestPlace = place;
            }
            // A task with no longer a tail may be waiting for this one, and passing it gains nothing.
            if (place == lastPlace || graph.tail[next] <= routeTail) {
                break;
            }
            previous = next;
            place++;
        }
        choice.offer(option, bestPlace, bestEstimate, bestRank);
    }

    private int penalty(int addedWork) {
        return addedWork * thrift / 4;
    }

    /** The set-up that an option adds to its machine between two nodes. */
    private int setupBetween(int previous, int option, int next) {
        int own = shop.setup(previous, option);
        return next < shop.taskCount
                ? own
                        + shop.setup(shop.optionTask[option], sequences.option[next])
                        - shop.setup(previous, sequences.option[next])
                : own;
    }

    /** The place after all tasks that end before the part is ready. */
    private int firstPlace(int machine, int lastPlace, int ready) {
        int[] row = sequences.rows[machine];
        int low = graph.focus.fixedBefore[machine];
        int count = lastPlace - low;
        while (count > 0) {
            int half = count >>> 1;
            int later = (graph.end[row[low + half]] - ready - 1) >> 31;
            low += (count - half) & later;
            count = half;
        }
        return low;
    }
}
