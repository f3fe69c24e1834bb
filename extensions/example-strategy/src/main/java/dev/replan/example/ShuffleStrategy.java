package dev.replan.example;

import dev.replan.api.strategy.Parameter;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.objective.Score;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import dev.replan.model.problem.Timetable;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.osgi.service.component.annotations.Component;

/** Places whole orders one after another, and keeps trying other orders of the orders. An iteration is one plan. */
@Component
public final class ShuffleStrategy implements Strategy {
    private static final Parameter CHANGES =
            Parameter.whole("changes", 2, 1, 100, "How many orders get a new place in each iteration.");

    @Override
    public String name() {
        return "example";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CHANGES);
    }

    @Override
    public void solve(Request request, Progress progress) {
        Problem problem = request.problem();
        Random random = new Random(request.seed());
        double[] bestRanks = random.doubles(problem.jobs().size()).toArray();
        Plan first = plan(problem, bestRanks);
        Score best = request.objective().score(problem.snapshot(), first);
        progress.offer(first);

        for (long done = 1; bestRanks.length > 1 && !request.budget().isSpent(done); done++) {
            double[] ranks = bestRanks.clone();
            for (int change = 0; change < CHANGES.wholeIn(request); change++) {
                ranks[random.nextInt(ranks.length)] = random.nextDouble();
            }
            Plan plan = plan(problem, ranks);
            Score score = request.objective().score(problem.snapshot(), plan);
            if (score.betterThan(best)) {
                best = score;
                bestRanks = ranks;
                progress.offer(plan);
            }
        }
    }

    /** Only machines and sequences are chosen here. The model knows set-ups, shifts, pins and begun work. */
    private static Plan plan(Problem problem, double[] ranks) {
        Timetable timetable = new Timetable(problem);
        for (Task task : problem.inOrderOf(Comparator.comparingDouble(each -> ranks[each.job()]))) {
            timetable.place(timetable.bestFit(task, 0));
        }
        return problem.time(timetable.sequences());
    }
}
