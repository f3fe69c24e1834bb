package dev.replan.igsa.kernel;

import dev.replan.model.plan.Assignment;
import dev.replan.model.problem.Job;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Station;
import dev.replan.model.problem.Task;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Window;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a problem into primitive arrays. Tasks, machines, orders and families keep their indexes. */
public final class InstanceCompiler {
    /** Calendars are unrolled this many times as far as a known plan reaches, and a little more. */
    private static final int HORIZON_FACTOR = 3;

    private static final long HORIZON_MARGIN = Duration.ofDays(14).toSeconds();

    private final Problem problem;
    private final long now;
    private final long horizon;
    private final InstanceBuilder builder = new InstanceBuilder();
    private final Map<Availability, WorkCalendar> byAvailability = new HashMap<>();
    private final Map<List<Window>, WorkCalendar> byWindows = new HashMap<>();

    private InstanceCompiler(Problem problem, long knownMakespan) {
        this.problem = problem;
        now = problem.snapshot().now();
        horizon = now + HORIZON_FACTOR * Math.max(0, knownMakespan - now) + HORIZON_MARGIN;
    }

    /**
     * Compiles a problem that has tasks.
     *
     * @param withDueDates false for an objective that ignores lateness
     * @param knownMakespan the end of any valid plan
     */
    public static Instance compile(Problem problem, boolean withDueDates, long knownMakespan) {
        InstanceCompiler compiler = new InstanceCompiler(problem, knownMakespan);
        for (Job job : problem.jobs()) {
            Order order = job.order();
            long due = withDueDates ? order.lateFrom().orElse(Instance.NEVER) : Instance.NEVER;
            compiler.builder.order(due, order.weight(), withDueDates && order.urgent(), job.fixedUntil());
        }
        BitSet used = new BitSet();
        for (Task task : problem.tasks()) {
            compiler.addTask(task, used);
        }
        compiler.addMachines(used);
        return compiler.builder
                .changeovers(new Changeovers(
                        problem.stations().size(), problem.familyCount(), problem::changeover, problem::changeoverCost))
                .leastMakespan(problem.fixedRows().stream()
                        .mapToLong(Assignment::end)
                        .max()
                        .orElse(0))
                .build();
    }

    private void addTask(Task task, BitSet usedMachines) {
        int[] after = new int[task.predecessors().size()];
        for (int link = 0; link < after.length; link++) {
            after[link] = task.predecessors().get(link);
        }
        Assignment planned = task.planned().orElse(null);
        builder.task(
                task.job(),
                task.family(),
                task.release(),
                after,
                task.pinnedStart().orElse(Instance.UNSET),
                planned == null ? Instance.NONE : problem.machineIndex(planned.machine()),
                planned == null ? Instance.UNSET : planned.start());
        for (Option option : task.options()) {
            builder.option(option.machine(), option.processing(), option.fixture());
            usedMachines.set(option.machine());
        }
    }

    /** A machine that no task can use, a failed one for instance, copies one in use and so brings no calendar in. */
    private void addMachines(BitSet used) {
        List<Station> stations = problem.stations();
        for (int machine = 0; machine < stations.size(); machine++) {
            Station station = stations.get(used.get(machine) ? machine : used.nextSetBit(0));
            builder.machine(
                    station.ready(), station.family(), byAvailability.computeIfAbsent(station.open(), this::calendar));
        }
    }

    private WorkCalendar calendar(Availability open) {
        return byWindows.computeIfAbsent(open.openBetween(now, horizon), windows -> {
            CalendarBuilder calendar = new CalendarBuilder();
            if (open.nextOpen(now) == now) {
                calendar.open(0, now);
            }
            windows.forEach(window -> calendar.open(window.from(), window.to()));
            long reopening = open.nextOpen(horizon);
            return calendar.open(reopening < Instance.NEVER ? reopening : horizon, Instance.NEVER)
                    .build();
        });
    }
}
