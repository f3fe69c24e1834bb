package dev.replan.rightshift;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Slot;
import dev.replan.model.problem.Task;
import dev.replan.model.problem.Timetable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** One attempt at a right-shift plan: pins, then new urgent work, then planned work in its order, then the rest. */
final class Pass {
    private final Problem problem;
    private final Pins pins;
    private final PlanInForce inForce;
    private final List<Task> byPlannedStart;

    Pass(Problem problem, Pins pins) {
        this.problem = problem;
        this.pins = pins;
        inForce = new PlanInForce(problem);
        byPlannedStart = inForce.byPlannedStart();
    }

    /** The plan, or nothing when a pin was missed; the pins then know what to do differently. */
    Optional<Plan> run() {
        Timetable table = new Timetable(problem);
        if (!pins.place(problem, inForce, table)) {
            return Optional.empty();
        }
        for (Slot slot : urgentSlots()) {
            table.place(table.fit(slot.task(), slot.option(), slot.start()));
        }
        long[] orderKeptUntil = new long[problem.stations().size()];
        for (Task task : byPlannedStart) {
            if (table.slotOf(task.index()).isPresent()) {
                continue;
            }
            long plannedStart = inForce.row(task).map(Assignment::start).orElse(0L);
            Option kept = inForce.option(task).orElse(null);
            if (kept == null) {
                table.place(table.bestFit(task, plannedStart));
            } else {
                Slot slot = table.fit(task, kept, Math.max(plannedStart, orderKeptUntil[kept.machine()]));
                table.place(slot);
                orderKeptUntil[kept.machine()] = slot.end();
            }
        }
        return pins.partsArrive(problem, table) ? Optional.of(table.toPlan()) : Optional.empty();
    }

    /** Where new urgent work goes, when only begun work, pins and earlier urgent work stand in its way. */
    List<Slot> urgentSlots() {
        List<Task> urgent = problem.jobs().stream()
                .filter(job -> job.order().urgent())
                .flatMap(job -> job.tasks().stream())
                .toList();
        if (urgent.stream().noneMatch(inForce::isNew)) {
            return List.of();
        }
        Timetable obstacles = new Timetable(problem);
        pins.place(problem, inForce, obstacles);
        BitSet settled = new BitSet();
        for (Task task : byPlannedStart) {
            if (obstacles.slotOf(task.index()).isEmpty()
                    && problem.jobs().get(task.job()).order().urgent()) {
                inForce.option(task)
                        .ifPresent(option -> obstacles.place(obstacles.fit(
                                task, option, inForce.row(task).orElseThrow().start())));
            }
        }
        List<Slot> slots = new ArrayList<>();
        for (Task task : urgent) {
            if (inForce.isNew(task) && obstacles.slotOf(task.index()).isEmpty() && mayGoFirst(task, settled)) {
                Slot slot = obstacles.bestFit(task, 0);
                obstacles.place(slot);
                slots.add(slot);
                settled.set(task.index());
            }
        }
        return slots;
    }

    /** An operation added behind planned ones has to wait until those have their new places. */
    private static boolean mayGoFirst(Task task, BitSet settled) {
        return task.predecessors().stream().allMatch(settled::get);
    }
}
