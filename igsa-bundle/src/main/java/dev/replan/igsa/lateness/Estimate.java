package dev.replan.igsa.lateness;

/**
 * The likely cost of a move, from retiming only the stretches of machine sequence that it changes. Time that leaves a
 * stretch on a critical path is priced by its flow, and elsewhere by how far it overruns the slack.
 */
final class Estimate {
    private final Graph graph;
    private final CriticalPaths paths;
    private final double overrunPrice;
    private double cost;
    private int last;
    private long free;

    Estimate(Graph graph, CriticalPaths paths, double overrunPrice) {
        this.graph = graph;
        this.paths = paths;
        this.overrunPrice = overrunPrice;
    }

    void clear() {
        cost = 0;
    }

    double cost() {
        return cost;
    }

    /** Begins a stretch behind a node that stays as it is. */
    void behind(int node) {
        last = node;
        free = graph.end[node];
    }

    void append(int task, int option) {
        int on = graph.instance.optionMachine[option];
        free = Math.max(graph.readyOn(task, on), free + graph.setupIn(option, last, task))
                + graph.instance.optionTime[option];
        last = task;
        long end = graph.instance.hasCalendars ? graph.convert(free, on, graph.machine[task]) : free;
        charge(paths.partFlow[task], end - graph.end[task], end - paths.partDeadline[task]);
    }

    /** Appends the tasks from one node up to but excluding another, on the machine they are on. */
    void appendAll(int from, int until) {
        for (int task = from; task != until; task = graph.after[task]) {
            append(task, graph.option[task]);
        }
    }

    /** Ends the stretch before a node that keeps its place. */
    void before(int node) {
        if (node < graph.taskCount) {
            long start = Math.max(graph.ready(node), free + graph.setupBetween(last, node));
            charge(paths.flow[node], start - graph.start(node), start - paths.latestStart[node]);
        }
    }

    private void charge(double flow, long delay, long overrun) {
        cost += flow > 0 ? flow * delay : overrunPrice * Math.max(0, Math.min(delay, overrun));
    }
}
