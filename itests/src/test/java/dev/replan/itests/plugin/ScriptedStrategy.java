package dev.replan.itests.plugin;

import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import dev.replan.model.problem.Timetable;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.osgi.framework.BundleContext;

/** The strategy in every test plugin. Its bundle's manifest says what it is called and how it behaves. */
public final class ScriptedStrategy implements Strategy {
    /** A system property that is true while a search runs; the test and the plugin share no class. */
    public static final String SEARCHING = "replan.test.searching";

    /** A system property that lets a deaf search end. */
    public static final String RELEASED = "replan.test.released";

    private final String name;
    private final String behaviour;

    public ScriptedStrategy(BundleContext context) {
        name = context.getBundle().getHeaders().get("Strategy-Name");
        behaviour = context.getBundle().getHeaders().get("Strategy-Behaviour");
        if (behaviour.equals("unlicensed")) {
            throw new IllegalStateException("the licence has run out");
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void solve(Request request, Progress progress) {
        Problem problem = request.problem();
        switch (behaviour) {
            case "sound" -> progress.offer(greedy(problem));
            case "throws" -> throw new IllegalStateException("no licence");
            case "overflows" -> solve(request, progress);
            case "invalid" -> progress.offer(new Plan(problem.fixedRows(), List.of()));
            case "tampers" -> {
                problem.snapshot().begun().clear();
                progress.offer(greedy(Problem.of(problem.snapshot())));
            }
            case "patient" -> searchUntil(() -> request.budget().isSpent(0));
            case "deaf" -> searchUntil(() -> Boolean.getBoolean(RELEASED));
            default -> throw new IllegalArgumentException(behaviour);
        }
    }

    private static Plan greedy(Problem problem) {
        Timetable timetable = new Timetable(problem);
        for (Task task : problem.tasks()) {
            timetable.place(timetable.bestFit(task, 0));
        }
        return problem.time(timetable.sequences());
    }

    private static void searchUntil(BooleanSupplier over) {
        System.setProperty(SEARCHING, "true");
        while (!over.getAsBoolean()) {
            Thread.interrupted();
            LockSupport.parkNanos(1_000_000);
        }
        System.clearProperty(SEARCHING);
    }
}
