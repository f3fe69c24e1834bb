package dev.replan.api.encoding;

import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.model.problem.Problem;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Times and scores chromosomes for one search on one thread. It offers each new best, and ends the search when the
 * budget is spent, so a search is a loop with no end of its own. One evaluation is one iteration.
 */
public final class Evaluator {
    /** With at most one task free to move, this many evaluations see all there is. */
    private static final int TRIVIAL_EVALUATIONS = 300;

    private static final int MOST_GENES = 2_000_000;
    private static final int LEAST_POPULATION = 10;

    private final Request request;
    private final Progress progress;
    private final Decoder decoder;
    private final boolean trivial;
    private long evaluations;
    private @Nullable Individual best;

    private Evaluator(Request request, Progress progress) {
        this.request = request;
        this.progress = progress;
        decoder = new Decoder(request.problem(), request.objective(), this::endIfSpent);
        trivial = request.problem().tasks().stream()
                        .filter(task -> task.pinnedStart().isEmpty())
                        .count()
                <= 1;
    }

    /** Runs a search until it returns or the budget is spent. A problem with no tasks is answered without it. */
    public static void run(Request request, Progress progress, Consumer<Evaluator> search) {
        Problem problem = request.problem();
        if (problem.tasks().isEmpty()) {
            progress.offer(problem, new int[problem.stations().size()][0]);
            return;
        }
        Evaluator evaluator = new Evaluator(request, progress);
        try {
            evaluator.endIfSpent();
            search.accept(evaluator);
        } catch (Spent spent) {
            // The best individual has been offered already.
        } finally {
            progress.searched(evaluator.evaluations);
        }
    }

    /** Times a chromosome. Once the budget is spent this does not return, and {@link #run} does. */
    public Individual evaluate(Chromosome chromosome) {
        endIfSpent();
        Individual individual = decoder.decode(chromosome);
        evaluations++;
        if (best == null || individual.betterThan(best)) {
            best = individual;
            if (individual.pinsMissedBy() == 0) {
                progress.offer(request.problem(), individual.chromosome().machineSequences());
            }
        }
        return individual;
    }

    /**
     * The best individual so far.
     *
     * @throws IllegalStateException before the first evaluation
     */
    public Individual best() {
        if (best == null) {
            throw new IllegalStateException("nothing has been evaluated yet");
        }
        return best;
    }

    /** The share of the budget that is used, from 0 to 1. */
    public double used() {
        return request.budget().used(evaluations);
    }

    /** The wanted size of a population, or less on a shop so large that it would fill the heap. */
    public int affordable(int population) {
        int fitting = MOST_GENES / request.problem().tasks().size();
        return Math.min(population, Math.max(LEAST_POPULATION, fitting));
    }

    private void endIfSpent() {
        if (request.budget().isSpent(evaluations) || (trivial && evaluations >= TRIVIAL_EVALUATIONS)) {
            throw new Spent();
        }
    }

    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super("the budget is spent", null, false, false);
        }
    }
}
