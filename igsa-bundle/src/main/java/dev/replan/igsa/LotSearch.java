package dev.replan.igsa;

import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.igsa.kernel.RandomSource;
import dev.replan.igsa.kernel.Score;
import dev.replan.igsa.kernel.Settings;
import dev.replan.igsa.kernel.StopRule;
import dev.replan.igsa.kernel.Worker;
import dev.replan.igsa.lateness.Aside;
import dev.replan.igsa.lateness.LatenessSearch;
import dev.replan.model.plan.Lots;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Job;
import dev.replan.model.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Chooses how many lots each order has. A trial changes the lots of a group of orders, carries the plan over and
 * searches briefly. More lots must improve the objective; fewer need only keep it. The group is all orders at first,
 * and is halved down to single ones.
 */
final class LotSearch {
    /** A trial's iterations for each task, and its greatest share of what is left of the budget. */
    private static final int TRIAL_EFFORT = 8;

    private static final double TRIAL_SHARE = 0.1;
    /** No order grows by so many tasks in one trial, whatever its {@code maxLots}. */
    private static final int MOST_TASKS = 200_000;

    private final Request request;
    private final Progress progress;
    private final StopRule stop;
    private final Worker worker;
    private final Set<Map<String, Integer>> tried = new HashSet<>();

    LotSearch(Request request, Progress progress, Settings settings, StopRule stop) {
        this.request = request;
        this.progress = progress;
        this.stop = stop;
        worker = new Aside(new RandomSource(request.seed()), settings);
    }

    Compiled improve(Compiled start) {
        List<Integer> open = new ArrayList<>();
        for (int job = 0; job < start.problem().jobs().size(); job++) {
            if (start.problem().jobs().get(job).splittable()) {
                open.add(job);
            }
        }
        open.sort((one, other) -> Long.compare(start.instance().due[one], start.instance().due[other]));
        tried.add(counts(start.problem(), List.of(), Job::lots));
        Compiled best = searched(start);
        int size = open.size();
        while (!stop.reached()) {
            Compiled before = best;
            for (int from = 0; from < open.size() && !stop.reached(); from += size) {
                best = vary(best, open.subList(from, Math.min(open.size(), from + size)));
            }
            if (size == 1 && best.problem() == before.problem()) {
                break;
            }
            size = (size + 1) / 2;
        }
        return best;
    }

    private Compiled vary(Compiled start, List<Integer> group) {
        Compiled best = repeat(start, group, job -> 2 * job.lots());
        best = repeat(best, group, job -> job.lots() + 1);
        best = repeat(best, group, job -> job.lots() - 1);
        return repeat(best, group, job -> 1);
    }

    /** Takes a step for as long as it pays. */
    private Compiled repeat(Compiled start, List<Integer> group, ToIntFunction<Job> step) {
        Compiled best = start;
        while (!stop.reached()) {
            Map<String, Integer> counts = counts(best.problem(), group, step);
            if (!tried.add(counts)) {
                break;
            }
            Problem problem = best.problem().withLots(counts);
            if (problem.tasks().size() > MOST_TASKS) {
                break;
            }
            Plan carried = LotTransfer.plan(best, problem);
            // Where the pins leave no room for the new lots, timing gives back a plan with the old ones.
            if (!hasLotsOf(problem, carried)) {
                break;
            }
            Compiled trial = searched(Compiled.of(problem, request.objective(), carried));
            int order = goals(trial).compareTo(goals(best));
            boolean simpler = problem.tasks().size() < best.problem().tasks().size() && !best.instance().hasPlanInForce;
            if (order > 0 || (order == 0 && !simpler)) {
                break;
            }
            best = trial;
            progress.offer(problem, best.solution().sequences());
        }
        return best;
    }

    private static boolean hasLotsOf(Problem problem, Plan plan) {
        return plan.rows().size()
                        == problem.fixedRows().size() + problem.tasks().size()
                && problem.tasks().stream()
                        .allMatch(task -> plan.lastRow(task.key()).isPresent());
    }

    private static Map<String, Integer> counts(Problem problem, List<Integer> group, ToIntFunction<Job> step) {
        Map<String, Integer> counts = new HashMap<>();
        for (Job job : problem.jobs()) {
            if (job.splittable()) {
                counts.put(job.order().id(), job.lots());
            }
        }
        for (int index : group) {
            Job job = problem.jobs().get(index);
            counts.put(job.order().id(), Math.max(1, Math.min(Lots.most(job.order()), step.applyAsInt(job))));
        }
        return counts;
    }

    private Compiled searched(Compiled compiled) {
        StopRule time = stop.share(TRIAL_SHARE);
        long effort = (long) TRIAL_EFFORT * compiled.instance().taskCount;
        StopRule trial = stop.countsIterations()
                ? StopRule.afterIterations(
                        Math.min(effort, request.budget().iterations().orElseThrow() / 40 + 1), stop::reached)
                : StopRule.afterIterations(effort, time::reached);
        Compiled result = compiled.with(
                new LatenessSearch(compiled.ranking(), true, bound -> {}).improve(worker, compiled.solution(), trial));
        stop.count(trial.iterations() + 1);
        return result;
    }

    /** New lots have no place in the plan in force, so their change cannot be compared. */
    private static Score goals(Compiled compiled) {
        Score score = compiled.solution().score();
        return new Score(score.urgentLateness(), score.cost(), score.makespan(), 0, 0);
    }
}
