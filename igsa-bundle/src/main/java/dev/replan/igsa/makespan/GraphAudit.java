package dev.replan.igsa.makespan;

/** The test mode: recomputes all that a graph keeps incrementally, and fails on the first difference. */
final class GraphAudit {
    private GraphAudit() {}

    static void verify(Graph graph) {
        int[] genes = new int[graph.shop.taskCount];
        for (int at = 0; at < genes.length; at++) {
            int task = graph.order.tasks[at];
            expect("position", task, at, graph.order.position[task]);
            expect("order on the route", task, 0, arrivesLate(graph, task) ? 1 : 0);
            genes[at] = graph.sequences.option[task];
        }
        Graph fresh = new Graph(graph.shop, graph.deadlines);
        fresh.load(genes);
        fresh.aimAt(graph.target());
        fresh.focusOn(graph.focus.from, graph.focus.to);
        for (int at = graph.focus.from; at < graph.focus.to; at++) {
            int task = graph.order.tasks[at];
            expect("place", task, fresh.sequences.index[task], graph.sequences.index[task]);
            expect("predecessor", task, fresh.sequences.previous[task], graph.sequences.previous[task]);
            expect("successor", task, fresh.sequences.next[task], graph.sequences.next[task]);
            expect("set-up", task, fresh.sequences.setup[task], graph.sequences.setup[task]);
            expect("end", task, fresh.end[task], graph.end[task]);
            expect("tail", task, fresh.tail[task], graph.tail[task]);
        }
        expect("longest path", 0, fresh.length(), graph.length());
    }

    private static boolean arrivesLate(Graph graph, int task) {
        int[] start = graph.shop.instance.predecessorStart;
        for (int link = start[task]; link < start[task + 1]; link++) {
            if (graph.order.position[graph.shop.instance.predecessors[link]] > graph.order.position[task]) {
                return true;
            }
        }
        return false;
    }

    private static void expect(String what, int task, int recomputed, int kept) {
        if (recomputed != kept) {
            throw new IllegalStateException(
                    "The " + what + " of task " + task + " is kept as " + kept + " but recomputes to " + recomputed);
        }
    }
}
