package dev.replan.cpsat;

import dev.replan.model.Limits;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Station;
import dev.replan.model.problem.Task;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Window;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The model's unit of time and its horizon. The unit is the longest in which all of a problem's times are whole, so a
 * proof need not close gaps that no plan can fall into.
 */
final class Grid {
    private final long tick;
    private final long horizon;
    private final long calendarEnd;

    /** With {@code noLonger}, no plan that ends after the known one is of interest. */
    Grid(Problem problem, Plan known, boolean noLonger) {
        long now = problem.snapshot().now();
        long end = known.rows().stream().mapToLong(Assignment::end).reduce(now, Math::max);
        calendarEnd = noLonger ? end : end + (end - now) / 2;
        LongStream.Builder times = LongStream.builder().add(now);
        long changeover = addStations(problem, times);
        long latest = calendarEnd;
        long serial = 0;
        for (Task task : problem.tasks()) {
            Assignment row = known.lastRow(task.key()).orElseThrow();
            long planned = task.planned().map(Assignment::start).orElse(0L);
            times.add(task.release()).add(row.start()).add(planned);
            task.options().forEach(option -> times.add(option.processing()).add(option.fixture()));
            latest = Math.max(latest, planned);
            serial += changeover
                    + task.options().stream()
                            .mapToLong(option -> option.fixture() + option.processing())
                            .max()
                            .orElse(0);
        }
        problem.jobs()
                .forEach(
                        job -> times.add(job.fixedUntil()).add(job.order().due().orElse(0)));
        times.add(problem.settled().makespan());
        tick = Math.max(1, times.build().map(Math::abs).reduce(0, Grid::commonDivisor));
        horizon = (noLonger ? end : Math.min(latest + serial, Math.max(latest, Limits.HORIZON))) / tick + 1;
    }

    /** Seconds in a tick. */
    long tick() {
        return tick;
    }

    long ticks(long seconds) {
        return seconds / tick;
    }

    /** The tick by which a best plan ends. */
    long horizon() {
        return horizon;
    }

    /** Machines count as open from this instant, in seconds. That only adds plans, so a bound stays true. */
    List<Window> closures(Availability open, long now) {
        return open.closedBetween(now, open.nextOpen(calendarEnd)).stream()
                .filter(closed -> closed.from() <= calendarEnd)
                .toList();
    }

    /** Adds the machines' times, and returns the longest changeover. */
    private long addStations(Problem problem, LongStream.Builder times) {
        long now = problem.snapshot().now();
        for (Station station : problem.stations()) {
            if (!station.open().downIndefinitely()) {
                times.add(station.ready()).add(station.open().workedBy(now));
                closures(station.open(), now)
                        .forEach(closed -> times.add(closed.from()).add(closed.to()));
            }
        }
        List<Changeover> changeovers = problem.snapshot().shop().changeovers();
        changeovers.forEach(changeover -> times.add(changeover.time()));
        return changeovers.stream().mapToLong(Changeover::time).max().orElse(0);
    }

    private static long commonDivisor(long first, long second) {
        return second == 0 ? first : commonDivisor(second, first % second);
    }
}
