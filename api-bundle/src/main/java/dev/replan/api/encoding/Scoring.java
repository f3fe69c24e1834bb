package dev.replan.api.encoding;

import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.objective.Objective;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.objective.Score;
import dev.replan.model.objective.Usage;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Job;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Slot;
import dev.replan.model.problem.Task;
import java.util.List;
import java.util.stream.IntStream;

/** The objective, worked out from slots. It agrees with {@link Objective#score} and needs no plan to be built. */
final class Scoring {
    private static final Usage NOT_MEASURED = new Usage(0, 0);

    private final Problem problem;
    private final Objective objective;
    private final Figures settled;
    private final double fixedProcessing;
    private final double fixedCost;

    Scoring(Problem problem, Objective objective) {
        this.problem = problem;
        this.objective = objective;
        settled = problem.settled();
        Usage fixed = objective.kind() == ObjectiveKind.WEIGHTED
                ? Usage.of(problem.snapshot(), new Plan(problem.fixedRows(), List.of()))
                : NOT_MEASURED;
        fixedProcessing = fixed.utilisation() * openUntil(settled.makespan());
        fixedCost = fixed.changeoverCost();
    }

    Individual.Outcome outcome(long pinsMissedBy, Slot[] slots, int[] previousOnMachine) {
        Figures figures = figures(slots);
        Usage usage = objective.kind() == ObjectiveKind.WEIGHTED
                ? usage(slots, previousOnMachine, figures.makespan())
                : NOT_MEASURED;
        List<Double> goals = switch (objective.kind()) {
            case DEFAULT -> List.of(figures.urgentLateness(), figures.tardiness(), (double) figures.makespan());
            case MAKESPAN -> List.of((double) figures.makespan());
            case WEIGHTED ->
                List.of(
                        figures.urgentLateness(),
                        objective.blend(figures.tardiness(), usage.utilisation(), usage.changeoverCost()));
        };
        return new Individual.Outcome(pinsMissedBy, figures, usage, new Score(goals, change(slots)));
    }

    /** The last task of each order that is late, where that counts, and the last task of all. */
    int[] decisiveTasks(Slot[] slots) {
        IntStream.Builder decisive = IntStream.builder();
        Slot latest = slots[0];
        for (Job job : problem.jobs()) {
            Slot last = lastOf(job, slots);
            latest = last.end() > latest.end() ? last : latest;
            if (objective.kind() != ObjectiveKind.MAKESPAN && job.order().lateness(last.end()) > 0) {
                decisive.add(last.task().index());
            }
        }
        return decisive.add(latest.task().index()).build().toArray();
    }

    private Figures figures(Slot[] slots) {
        long makespan = settled.makespan();
        double urgentLateness = settled.urgentLateness();
        double tardiness = settled.tardiness();
        for (Job job : problem.jobs()) {
            long completion = Math.max(job.fixedUntil(), lastOf(job, slots).end());
            makespan = Math.max(makespan, completion);
            if (job.order().urgent()) {
                urgentLateness += job.order().lateness(completion);
            } else {
                tardiness += job.order().lateness(completion);
            }
        }
        return new Figures(makespan, urgentLateness, tardiness);
    }

    private Usage usage(Slot[] slots, int[] previousOnMachine, long makespan) {
        double processing = fixedProcessing;
        double cost = fixedCost;
        for (Slot slot : slots) {
            int machine = slot.option().machine();
            int previous = previousOnMachine[slot.task().index()];
            int family = previous < 0
                    ? problem.stations().get(machine).family()
                    : slots[previous].task().family();
            processing += (double) slot.option().processing();
            cost += problem.changeoverCost(machine, family, slot.task().family());
        }
        double open = openUntil(makespan);
        return new Usage(open == 0 ? 0 : processing / open, cost);
    }

    private Change change(Slot[] slots) {
        int moved = 0;
        int machineChanges = 0;
        long startShift = 0;
        for (Slot slot : slots) {
            if (slot.task().planned().isPresent()) {
                Assignment planned = slot.task().planned().get();
                String machine = problem.stations().get(slot.option().machine()).id();
                boolean elsewhere = !planned.machine().equals(machine);
                moved += elsewhere || planned.start() != slot.start() ? 1 : 0;
                machineChanges += elsewhere ? 1 : 0;
                startShift += Math.abs(slot.start() - planned.start());
            }
        }
        return new Change(moved, machineChanges, startShift);
    }

    private double openUntil(long makespan) {
        long now = problem.snapshot().now();
        return problem.stations().stream()
                .mapToDouble(station -> (double) station.open().working(now, Math.max(now, makespan)))
                .sum();
    }

    private static Slot lastOf(Job job, Slot[] slots) {
        Slot last = slots[job.tasks().get(0).index()];
        for (Task task : job.tasks()) {
            last = slots[task.index()].end() >= last.end() ? slots[task.index()] : last;
        }
        return last;
    }
}
