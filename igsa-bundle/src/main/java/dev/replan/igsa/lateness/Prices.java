package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Instance;

/**
 * What one more unit of each figure adds to the cost near a plan, and the sizes that the temperatures are set from.
 * Times are working seconds.
 */
final class Prices {
    /** For each weighted second. */
    final double tardiness;

    final double makespan;
    final double processing;
    final double changeoverCost;
    /** The mean time of a task with its set-up. */
    final double taskTime;
    /** Clock seconds for each working second. */
    final double stretch;
    /** The cost of delaying an average order by one task, or a like step in the other figures. */
    final double step;
    /** What a move may well gain in processing time and changeover cost, which its estimate leaves out. */
    final double leeway;
    /** The least such step among the figures that count. */
    final double finestStep;

    Prices(Ranking ranking, Graph graph) {
        Instance instance = graph.instance;
        long end = graph.makespan();
        double busy = 0;
        double costs = 0;
        for (int task = 0; task < graph.taskCount; task++) {
            busy += (double) (graph.duration[task] + graph.setup[task]);
            costs += Math.abs(graph.costOfInserting(task, graph.machine[task], graph.before[task], graph.taskCount));
        }
        taskTime = Math.max(1, busy / graph.taskCount);
        stretch = stretch(graph, end);
        long time = (long) Math.ceil(taskTime);
        long span = (long) Math.ceil(time * Math.max(stretch, 1) * (instance.hasCalendars ? graph.taskCount : 1));
        double base = ranking.cost(0, end, graph.processing, 0);
        tardiness = (ranking.cost(time, end, graph.processing, 0) - base) / time;
        makespan = Math.max(0, ranking.cost(0, end + span, graph.processing, 0) - base) / span;
        processing = (ranking.cost(0, end, graph.processing + time, 0) - base) / time;
        changeoverCost = ranking.cost(0, end, graph.processing, 1) - base;
        double[] steps = {
            tardiness * meanWeight(instance) * taskTime * stretch,
            makespan * taskTime * stretch / Math.sqrt(instance.orderCount * (double) instance.machineCount),
            changeoverCost * costs / graph.taskCount / 2
        };
        leeway = Math.abs(processing) * taskTime + 2 * changeoverCost * costs / graph.taskCount;
        double sum = 0;
        double least = Double.MAX_VALUE;
        for (double each : steps) {
            sum += each;
            least = each > 0 ? Math.min(least, each) : least;
        }
        step = sum > 0 ? sum : Double.MIN_NORMAL;
        finestStep = Math.min(step, least);
    }

    private static double meanWeight(Instance instance) {
        double sum = 0;
        int count = 0;
        for (int order = 0; order < instance.orderCount; order++) {
            if (!instance.urgent[order] && instance.due[order] != Instance.NEVER) {
                sum += instance.weight[order];
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    private static double stretch(Graph graph, long end) {
        double clock = 0;
        double work = 0;
        for (int ring = graph.taskCount; ring < graph.routes.nobody; ring++) {
            if (graph.after[ring] != ring) {
                clock += (double) (end - graph.instance.machineReady[graph.machine[ring]]);
                work += (double) (graph.workedAt(graph.machine[ring], end) - graph.end[ring]);
            }
        }
        return work > 0 ? Math.max(1, clock / work) : 1;
    }
}
