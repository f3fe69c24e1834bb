package dev.replan.igsa.makespan;

/** A member of the population. */
final class Individual {
    /** What a task on another machine adds to the distance, in places. */
    private static final int OTHER_MACHINE = 4;

    final int[] genes;
    /** By task. */
    final int[] option;
    /** The graph's length, under the target that was last set. */
    int length;

    private final int[] place;

    /** Copies the plan that the graph holds. */
    Individual(Graph graph) {
        genes = new int[graph.shop.taskCount];
        graph.save(genes);
        option = graph.sequences.option.clone();
        place = graph.sequences.index.clone();
        length = graph.length();
    }

    /** How many places the tasks of the two plans stand apart. */
    int distanceTo(Individual other) {
        int distance = 0;
        for (int task = 0; task < option.length; task++) {
            distance += option[task] == other.option[task] ? Math.abs(place[task] - other.place[task]) : OTHER_MACHINE;
        }
        return distance;
    }
}
