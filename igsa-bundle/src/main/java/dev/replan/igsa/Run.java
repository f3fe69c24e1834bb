package dev.replan.igsa;

import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.igsa.kernel.Score;
import dev.replan.igsa.kernel.Search;
import dev.replan.igsa.kernel.Settings;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Team;
import dev.replan.igsa.lateness.LatenessBound;
import dev.replan.igsa.lateness.LatenessSearch;
import dev.replan.model.objective.Bound;
import dev.replan.model.objective.Figures;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Job;
import java.util.function.BooleanSupplier;

/** One answer to one request: compiles the problem, chooses its lots, and runs the search on all threads. */
record Run(Request request, Progress progress) {
    private static final double LOT_SHARE = 0.4;

    void improve(Plan start) {
        Compiled first = Compiled.of(request.problem(), request.objective(), start);
        if (request.budget().isSpent(0)) {
            return;
        }
        Settings settings = Settings.of(request.parameters());
        // A bound for one choice of lots says nothing about the others.
        boolean lotsAreOpen = request.problem().jobs().stream().anyMatch(Job::splittable);
        StopRule forLots = stopRule(() -> false, 0).share(LOT_SHARE);
        Compiled chosen = lotsAreOpen ? new LotSearch(request, progress, settings, forLots).improve(first) : first;
        if (!lotsAreOpen && first.instance().hasDueDates) {
            reportLatenessBound(first);
        }
        Search search = new LatenessSearch(chosen.ranking(), request.warmStart().isPresent(), bound -> {
            if (!lotsAreOpen) {
                progress.bound(new Bound(Bound.Figure.MAKESPAN, (double) bound));
            }
        });
        Team team = new Team(
                request.threads(),
                request.seed(),
                settings,
                chosen.solution(),
                better -> progress.offer(chosen.problem(), better.sequences()));
        team.run(search, finished -> stopRule(finished, forLots.iterations()));
        progress.searched(forLots.iterations() + team.iterations());
    }

    /** Bounds the highest rank in which the start may not be optimal. */
    private void reportLatenessBound(Compiled compiled) {
        LatenessBound bound = new LatenessBound(compiled.instance());
        Figures settled = compiled.problem().settled();
        Score score = compiled.solution().score();
        double urgent = score.urgentLateness() > 0 ? bound.of(true) : 0;
        if (score.urgentLateness() > urgent) {
            progress.bound(new Bound(Bound.Figure.URGENT_LATENESS, settled.urgentLateness() + urgent));
        } else if (request.objective().kind() == ObjectiveKind.DEFAULT) {
            progress.bound(new Bound(Bound.Figure.TARDINESS, settled.tardiness() + bound.of(false)));
        }
    }

    private StopRule stopRule(BooleanSupplier teamHasFinished, long iterationsUsed) {
        Budget budget = request.budget().stoppedBy(teamHasFinished);
        return budget.iterations().isPresent()
                ? StopRule.afterIterations(
                        Math.max(0, budget.iterations().getAsLong() - iterationsUsed), budget::stopRequested)
                : StopRule.afterNanos(budget.remaining().toNanos(), System::nanoTime, budget::stopRequested);
    }
}
