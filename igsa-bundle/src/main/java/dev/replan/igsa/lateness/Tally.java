package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;
import dev.replan.igsa.kernel.Score;
import dev.replan.igsa.kernel.Timetable;

/** The figures of a graph's plan. */
final class Tally {
    final long[] completion;
    double urgentLateness;
    double tardiness;

    private final Ranking ranking;
    private final Graph graph;
    private final Instance instance;

    Tally(Ranking ranking, Graph graph) {
        this.ranking = ranking;
        this.graph = graph;
        instance = graph.instance;
        completion = new long[instance.orderCount];
    }

    /** Reads every order's completion from the graph. */
    void recount() {
        for (int order = 0; order < completion.length; order++) {
            completion[order] = graph.completion(order);
        }
        sum();
    }

    /** Adds the completions up anew, so that rounding errors never pile up. */
    void sum() {
        double urgent = 0;
        double other = 0;
        for (int order = 0; order < completion.length; order++) {
            double late = lateness(order, completion[order]);
            urgent += instance.urgent[order] ? late : 0;
            other += instance.urgent[order] ? 0 : late;
        }
        urgentLateness = urgent;
        tardiness = other;
    }

    double lateness(int order, long doneAt) {
        return instance.weight[order] * Math.max(0, doneAt - instance.due[order]);
    }

    /** The rank below urgent lateness, were the tardiness higher by so much. */
    double cost(double moreTardiness) {
        long makespan = ranking.isWeighted() ? graph.makespan() : 0;
        return ranking.cost(tardiness + moreTardiness, makespan, graph.processing, graph.changeoverCost);
    }

    /** The makespan where it is a rank of its own, else 0. */
    long rankedMakespan() {
        return ranking.isWeighted() ? 0 : graph.makespan();
    }

    Score score(long startShift) {
        return new Score(urgentLateness, cost(0), rankedMakespan(), graph.machineChanges, startShift);
    }

    /** The test mode: fails unless every time and figure is what timing the plan from nothing gives. */
    void verify() {
        int[][] sequences = graph.sequences(graph.after);
        Timetable fresh = new Timetable(instance, sequences);
        require(fresh.isValid(), "validity");
        for (int task = 0; task < graph.taskCount; task++) {
            require(graph.clockStart(task) == fresh.start[task], "start of task " + task);
            require(graph.clockEnd(task) == fresh.end[task], "end of task " + task);
            int[] position = graph.order.position;
            require(graph.after[task] >= graph.taskCount || position[task] < position[graph.after[task]], "task order");
            for (int link = instance.successorStart[task]; link < instance.successorStart[task + 1]; link++) {
                require(position[task] < position[instance.successors[link]], "task order");
            }
        }
        Score expected = ranking.rate(sequences, fresh).score();
        Score actual = score(expected.startShift());
        require(isClose(actual.urgentLateness(), expected.urgentLateness()), "urgent lateness");
        require(isClose(actual.cost(), expected.cost()), "cost");
        require(actual.makespan() == expected.makespan(), "makespan");
        require(actual.machineChanges() == expected.machineChanges(), "count of machine changes");
    }

    static void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalStateException("The incremental " + what + " differs from the recomputed one");
        }
    }

    private static boolean isClose(double one, double other) {
        return Math.abs(one - other) <= 1e-9 * (1 + Math.abs(one));
    }
}
