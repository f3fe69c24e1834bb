package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.Score;
import dev.replan.igsa.kernel.Solution;

/** The best plan that an annealing run has passed. Noting one is a single array copy. */
final class Incumbent {
    private final Ranking ranking;
    private final Graph graph;
    private final int[] after;
    private Solution solution;
    private Score score;
    private boolean noted;

    Incumbent(Ranking ranking, Graph graph, Solution start) {
        this.ranking = ranking;
        this.graph = graph;
        after = new int[graph.after.length];
        solution = start;
        score = start.score();
    }

    Score score() {
        return score;
    }

    /** Notes the graph's plan if its score is the best so far. */
    void consider(Score current) {
        if (current.compareTo(score) < 0) {
            score = current;
            System.arraycopy(graph.after, 0, after, 0, after.length);
            noted = true;
        }
    }

    /** The best plan, scored from nothing. */
    Solution solution() {
        if (noted) {
            Solution rated = ranking.rate(graph.sequences(after));
            solution = rated.isBetterThan(solution) ? rated : solution;
            score = solution.score();
            noted = false;
        }
        return solution;
    }
}
