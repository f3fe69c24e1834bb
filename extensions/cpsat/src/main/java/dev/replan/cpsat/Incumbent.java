package dev.replan.cpsat;

import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.model.objective.Score;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import dev.replan.model.problem.Timetable;
import java.util.Comparator;

/** The best plan so far. CP-SAT's threads propose, and only what the objective itself prefers is offered. */
final class Incumbent {
    private final Request request;
    private final Progress progress;
    private Plan plan;
    private Score score;
    private boolean closed;

    /** Starts from the plan to beat or, without one, from each task in its earliest gap. */
    Incumbent(Request request, Progress progress) {
        this.request = request;
        this.progress = progress;
        plan = request.warmStart().or(request::reference).orElseGet(() -> greedy(request.problem()));
        score = request.objective().score(request.problem().snapshot(), plan);
        progress.offer(plan);
    }

    synchronized Plan plan() {
        return plan;
    }

    synchronized Score score() {
        return score;
    }

    void propose(Plan candidate) {
        Score reached = request.objective().score(request.problem().snapshot(), candidate);
        synchronized (this) {
            if (!closed && reached.betterThan(score)) {
                plan = candidate;
                score = reached;
                progress.offer(candidate);
            }
        }
    }

    /** Nothing is offered after this, even by a solver that is still winding down. */
    synchronized void close() {
        closed = true;
    }

    private static Plan greedy(Problem problem) {
        Timetable table = new Timetable(problem);
        for (Task task : problem.inOrderOf(Comparator.comparingInt(each ->
                each.index() - problem.jobs().get(each.job()).tasks().get(0).index()))) {
            table.place(table.bestFit(task, 0));
        }
        return problem.time(table.sequences());
    }
}
