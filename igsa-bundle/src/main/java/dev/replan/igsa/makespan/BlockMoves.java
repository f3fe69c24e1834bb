package dev.replan.igsa.makespan;

/**
 * Moves within the critical blocks: an inner task to either end, and either end inwards (N7, Zhang et al. 2007). Each is
 * ranked by the longest path through the tasks that it shifts (Balas and Vazacopoulos 1998).
 */
final class BlockMoves {
    /** The most places that a task jumps, which keeps the work linear in very long blocks. */
    private static final int REACH = 40;
    /** How far a task jumps inside a block, which gains only by saving set-up. */
    private static final int INNER_REACH = 3;

    private final Graph graph;
    private final TickShop shop;
    private final Sequences sequences;
    private final CriticalPath path;
    private final MoveChoice choice;

    BlockMoves(Graph graph, CriticalPath path, MoveChoice choice) {
        this.graph = graph;
        this.path = path;
        this.choice = choice;
        shop = graph.shop;
        sequences = graph.sequences;
    }

    void offerAll() {
        int first = path.first;
        while (first < path.tasks.length) {
            int last = path.blockEnd(first);
            if (last > first) {
                offerBlock(first, last);
            }
            first = last + 1;
        }
    }

    private void offerBlock(int first, int last) {
        // Without set-ups, reordering the very start of a path gains only if the machine waits there; so too its end.
        boolean front = shop.hasSetups
                || first > path.first
                || path.ready[first] > graph.end[sequences.previous[path.tasks[first]]];
        boolean back = shop.hasSetups
                || last < path.tasks.length - 1
                || path.routeTail[last] > graph.tail[sequences.next[path.tasks[last]]];
        for (int inner = Math.min(last, first + REACH); front && inner > first; inner--) {
            offer(first, inner);
            if (inner > first + 1) {
                offer(inner, first);
            }
        }
        for (int inner = Math.max(front ? first + 1 : first, last - REACH); back && inner < last; inner++) {
            offer(inner, last);
            if (inner < last - 1) {
                offer(last, inner);
            }
        }
        for (int from = first + 1; shop.hasSetups && from < last; from++) {
            for (int to = Math.max(first + 1, from - INNER_REACH); to < Math.min(last, from + INNER_REACH + 1); to++) {
                if (to != from && to != from - 1) {
                    offer(from, to);
                }
            }
        }
    }

    /** Offers to move the task at one index of the path to the place of that at another, unless it risks a cycle. */
    void offer(int from, int to) {
        int task = path.tasks[from];
        int passed = path.tasks[to];
        boolean safe = from < to
                ? graph.tail[passed] >= path.routeTail[from] && shop.after.first[task] != passed
                : graph.end[passed] >= path.ready[from] && shop.before.first[task] != passed;
        if (safe) {
            int estimate = shop.hasSetups || shop.hasCalendars
                    ? estimate(from, to)
                    : from < to ? estimatePlainDelay(from, to) : estimatePlainAdvance(from, to);
            if (estimate <= choice.limit) {
                choice.offer(sequences.option[task], sequences.index[passed], estimate, estimate);
            }
        }
    }

    private int estimatePlainDelay(int from, int to) {
        int free = graph.end[sequences.previous[path.tasks[from]]];
        int longest = 0;
        for (int at = from + 1; at <= to; at++) {
            free = Math.max(free, path.ready[at]) + path.time[at];
            longest = Math.max(longest, free + path.routeTail[at]);
        }
        free = Math.max(free, path.ready[from]) + path.time[from];
        return Math.max(longest, free + Math.max(path.routeTail[from], graph.tail[sequences.next[path.tasks[to]]]));
    }

    private int estimatePlainAdvance(int from, int to) {
        int free = Math.max(graph.end[sequences.previous[path.tasks[to]]], path.ready[from]) + path.time[from];
        int longest = free + path.routeTail[from];
        for (int at = to; at < from; at++) {
            free = Math.max(free, path.ready[at]) + path.time[at];
            longest = Math.max(longest, free + path.routeTail[at]);
        }
        return Math.max(longest, free + graph.tail[sequences.next[path.tasks[from]]]);
    }

    private int estimate(int from, int to) {
        int first = Math.min(from, to);
        int last = Math.max(from, to);
        int shift = from < to ? 1 : -1;
        int machine = sequences.machine[path.tasks[from]];
        int previous = sequences.previous[path.tasks[first]];
        int free = graph.end[previous];
        int longest = 0;
        for (int slot = first; slot <= last && longest <= choice.limit; slot++) {
            int at = slot == to ? from : slot + shift;
            int setup = shop.setup(previous, sequences.option[path.tasks[at]]);
            free = shop.end(machine, free, setup, path.ready[at], path.time[at]);
            longest = Math.max(longest, free + path.routeTail[at]);
            previous = path.tasks[at];
        }
        return Math.max(longest, free + graph.tailAfter(machine, previous, sequences.next[path.tasks[last]]));
    }
}
