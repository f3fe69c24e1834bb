package dev.replan.cpsat;

import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.model.objective.Bound;
import dev.replan.model.objective.Score;
import dev.replan.model.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Minimises one rank after another. A rank keeps the budget until it is proved, since it outranks all below it.
 *
 * <p>CP-SAT makes no headway on a model with thousands of changeover arcs. Such a shop is improved one window of tasks
 * at a time; the window widens whenever a sweep gains nothing, until it is the whole shop.
 */
final class RankedSearch {
    private static final int MOST_ARCS = 2500;
    private static final int MOST_TASKS = 2500;
    private static final int FIRST_WINDOW = 24;
    private static final double WIDENING = 1.3;
    /** A window gets so many seconds of deterministic time for each of its tasks. */
    private static final double EFFORT_PER_TASK = 0.001;
    /** Urgent orders are few, and their best plan is found long before it is proved. */
    private static final double URGENT_SHARE = 0.4;

    private final Request request;
    private final Problem problem;
    private final Progress progress;
    private final Solver solver;
    private final Incumbent incumbent;
    private boolean provedAbove = true;

    RankedSearch(Request request, Budget budget, Progress progress) {
        this.request = request;
        this.progress = progress;
        problem = request.problem();
        incumbent = new Incumbent(request, progress);
        solver = new Solver(request, budget, incumbent);
    }

    void run() {
        List<Rank> ranks = Rank.of(problem, request.objective().kind());
        try {
            for (int count = 1; count <= ranks.size() && !solver.spent(); count++) {
                provedAbove &= minimise(ranks.subList(0, count));
            }
        } catch (CancellationException outOfTime) {
            // The budget ended while a model was being built, and the incumbent stands.
        } finally {
            incumbent.close();
            progress.searched(solver.branches());
        }
    }

    /** Minimises the last of the ranks, and says whether that is proved. */
    private boolean minimise(List<Rank> ranks) {
        Rank rank = ranks.get(ranks.size() - 1);
        double reserve = rank == Rank.URGENT_LATENESS ? (1 - URGENT_SHARE) * solver.secondsLeft() : 0;
        int tasks = problem.tasks().size();
        int window = isSmall() ? tasks : FIRST_WINDOW;
        while (window < tasks && !solver.spent() && solver.secondsLeft() > reserve) {
            Score before = incumbent.score();
            if (sweep(ranks, window, reserve)) {
                return true;
            }
            window = incumbent.score().betterThan(before) ? window : (int) (window * WIDENING);
        }
        if (solver.spent() || solver.secondsLeft() <= reserve) {
            return false;
        }
        ShopModel model = new ShopModel(request, Scope.whole(problem, incumbent.plan()), ranks, solver::spent);
        Solver.Result result = solver.solve(model, solver.secondsLeft() - reserve, Double.MAX_VALUE);
        if (provedAbove && result.bound().isPresent()) {
            double value = model.figureAt(result.bound().getAsDouble());
            rank.figure().ifPresent(figure -> progress.bound(new Bound(figure, value)));
        }
        return result.optimal();
    }

    /** Solves overlapping windows from first to last, and says whether the rank is down to 0. */
    private boolean sweep(List<Rank> ranks, int window, double reserve) {
        for (int first = 0; first + window / 2 < problem.tasks().size(); first += window / 2) {
            if (solver.spent() || solver.secondsLeft() <= reserve) {
                return false;
            }
            ShopModel model =
                    new ShopModel(request, new Scope(problem, incumbent.plan(), first, window), ranks, solver::spent);
            if (model.knownIsZero()) {
                return true;
            }
            solver.solve(model, solver.secondsLeft() - reserve, window * EFFORT_PER_TASK);
        }
        return false;
    }

    private boolean isSmall() {
        long[] candidates = new long[problem.stations().size()];
        problem.tasks().forEach(task -> task.options().forEach(option -> candidates[option.machine()]++));
        long arcs = problem.familyCount() == 1
                ? 0
                : Arrays.stream(candidates).map(count -> count * count).sum();
        return arcs <= MOST_ARCS && problem.tasks().size() <= MOST_TASKS;
    }
}
