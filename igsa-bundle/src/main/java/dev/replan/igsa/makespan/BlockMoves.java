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
    private final Direction later;
    private final Direction earlier;

    BlockMoves(Graph graph, CriticalPath path, MoveChoice choice) {
        this.graph = graph;
        this.path = path;
        this.choice = choice;
        shop = graph.shop;
        sequences = graph.sequences;
        later = new Direction(1);
        earlier = new Direction(-1);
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
        if (front) {
            offerAround(first, Math.min(last, first + REACH), 1);
        }
        if (back) {
            offerAround(last, Math.max(front ? first + 1 : first, last - REACH), -1);
        }
        for (int inner = first + 1; shop.hasSetups && inner < last - 1; inner++) {
            offerAround(inner, Math.min(last - 1, inner + INNER_REACH), 1);
        }
    }

    /**
     * Offers to move a task past each up to the farthest, and each of those past it. With one call and a variable step
     * the loop compiles many times faster than the plain way of writing it, which decides the first second of a JVM.
     */
    private void offerAround(int anchor, int farthest, int step) {
        int other = anchor + step;
        boolean outwards = true;
        while (other != farthest + step) {
            offer(outwards ? anchor : other, outwards ? other : anchor);
            outwards = !outwards || other == anchor + step;
            other += outwards ? step : 0;
        }
    }

    /** Offers to move the task at one index of the path to the place of that at another, unless it risks a cycle. */
    void offer(int from, int to) {
        int task = path.tasks[from];
        int passed = path.tasks[to];
        Direction way = from < to ? later : earlier;
        int least = way.routeFromStart[to] + path.time[to] + path.time[from] + way.routeToEnd[from];
        if (least <= choice.limit && way.toEnd[passed] >= way.routeToEnd[from] && way.nextOnRoute[task] != passed) {
            int estimate = shop.hasSetups || shop.hasCalendars ? estimate(from, to) : estimatePlain(from, to, way);
            if (estimate <= choice.limit) {
                choice.offer(sequences.option[task], sequences.index[passed], estimate, estimate);
            }
        }
    }

    private int estimatePlain(int from, int to, Direction way) {
        int free = way.fromStart[way.previous[path.tasks[from]]];
        int longest = 0;
        int at = from;
        do {
            at += way.step;
            free = Math.max(free, way.routeFromStart[at]) + path.time[at];
            longest = Math.max(longest, free + way.routeToEnd[at]);
        } while (at != to);
        free = Math.max(free, way.routeFromStart[from]) + path.time[from];
        return Math.max(longest, free + Math.max(way.routeToEnd[from], way.toEnd[way.next[path.tasks[to]]]));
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

    /** The graph as seen in a move's direction: a move to an earlier place is one to a later place in reversed time. */
    private final class Direction {
        private final int step;
        private final int[] fromStart;
        private final int[] toEnd;
        private final int[] routeFromStart;
        private final int[] routeToEnd;
        private final int[] previous;
        private final int[] next;
        private final int[] nextOnRoute;

        Direction(int step) {
            this.step = step;
            boolean forwards = step > 0;
            fromStart = forwards ? graph.end : graph.tail;
            toEnd = forwards ? graph.tail : graph.end;
            routeFromStart = forwards ? path.ready : path.routeTail;
            routeToEnd = forwards ? path.routeTail : path.ready;
            previous = forwards ? sequences.previous : sequences.next;
            next = forwards ? sequences.next : sequences.previous;
            nextOnRoute = forwards ? shop.after.first : shop.before.first;
        }
    }
}
