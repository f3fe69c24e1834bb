package dev.replan.cpsat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Station;
import dev.replan.model.shop.Availability;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One less the utilisation: the share of the machines' open time, from now to the makespan, with no processing. */
record IdleShare(HintedModel model, Grid grid, Problem problem, Function<Availability, Clock> clocks) {
    /** The share is counted in so many parts. */
    private static final long PARTS = 1_000_000;

    Sum of(List<TaskVariables> tasks, IntVar makespan) {
        long most = problem.stations().size() * grid.horizon();
        LinearExpr openTime = openTime(makespan);
        LinearExpr work = processing(tasks);
        // A division takes single variables, and no divisor of 0.
        IntVar open = model.integer(1, most, Math.max(1, model.hinted(openTime)));
        IntVar processing = model.integer(0, most, model.hinted(work));
        model.program().addGreaterOrEqual(open, openTime);
        model.program().addEquality(processing, work);
        long parts = Math.min(PARTS, Long.MAX_VALUE / 8 / most);
        IntVar used = model.integer(0, parts, model.hinted(processing) * parts / model.hinted(open));
        model.program().addDivisionEquality(used, LinearExpr.term(processing, parts), open);
        return new Sum().add(LinearExpr.affine(used, -1, parts), 1.0 / parts, parts);
    }

    /** Minimising presses each clock's reading down to what it shows at the makespan. */
    private LinearExpr openTime(IntVar makespan) {
        Map<Availability, Long> machines = problem.stations().stream()
                .map(Station::open)
                .filter(open -> !open.downIndefinitely())
                .collect(Collectors.groupingBy(open -> open, LinkedHashMap::new, Collectors.counting()));
        LinearExprBuilder sum = LinearExpr.newBuilder();
        machines.forEach((open, count) -> {
            Clock clock = clocks.apply(open);
            long atNow = clock.workedBy(problem.snapshot().now());
            IntVar atEnd = model.integer(atNow, grid.horizon(), clock.workedBy(model.hinted(makespan) * grid.tick()));
            model.program().addGreaterOrEqual(clock.startInPlantTime(atEnd, atNow), makespan);
            sum.addTerm(atEnd, count).add(-atNow * count);
        });
        return sum.build();
    }

    private LinearExpr processing(List<TaskVariables> tasks) {
        Snapshot snapshot = problem.snapshot();
        long fixed = problem.fixedRows().stream()
                .filter(row -> row.end() > snapshot.now())
                .mapToLong(row ->
                        snapshot.availability(row.machine()).working(Math.max(snapshot.now(), row.start()), row.end()))
                .sum();
        LinearExprBuilder sum = LinearExpr.newBuilder().add(grid.ticks(fixed));
        for (TaskVariables task : tasks) {
            for (Alternative alternative : task.alternatives()) {
                long length = grid.ticks(alternative.option().processing());
                sum.addTerm(alternative.chosen(), length);
            }
        }
        return sum.build();
    }
}
