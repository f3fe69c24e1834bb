package dev.replan.simulator;

import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.TaskEvent;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One machine of the simulated floor. It is idle, works on a job, or is down. */
final class Workplace {
    private static final int FAILURES_PER_UNKNOWN_END = 4;

    private final String machine;
    private final Shop plant;
    private final Availability open;
    private final Habits habits;
    private final Reports reports;
    private String family;
    private long freeSince;
    private @Nullable Job job;
    private long repairedAt = Availability.NEVER;

    /** Work under way. It stops before its end when the machine fails. */
    private record Job(Assignment row, long start, long stop, long end, long outage, long estimate) {}

    Workplace(String machine, Shop plant, Habits habits, Reports reports, String family, long now) {
        this.machine = machine;
        this.plant = plant;
        this.habits = habits;
        this.reports = reports;
        this.family = family;
        open = plant.availability(machine);
        freeSince = now;
    }

    String machine() {
        return machine;
    }

    Optional<TaskKey> task() {
        return Optional.ofNullable(job).map(running -> running.row().task());
    }

    boolean isIdle() {
        return job == null && repairedAt == Availability.NEVER;
    }

    /** When its job stops or its repair is done. */
    long nextChange() {
        return job == null ? repairedAt : job.stop();
    }

    /** Takes over work that was running before the simulation began. */
    void resume(Assignment row, long now) {
        long end = Math.max(now, row.end());
        job = new Job(row, row.start(), end, end, 0, 0);
    }

    void repairAt(long instant) {
        repairedAt = instant;
    }

    /** The machine is set up as soon as it is free, and then waits for its part. */
    long earliestStart(Operation operation, long partReady) {
        return open.earliestStart(
                freeSince,
                plant.setup(family, operation, operation.mode(machine).orElseThrow()),
                partReady);
    }

    void start(Assignment row, Order order, Operation operation, long now) {
        SplittableRandom random = habits.random(row.task() + " " + row.share());
        long given = operation.processing(
                operation.mode(machine).orElseThrow(), row.quantity().orElse(order.quantity()), row.share());
        long work = Math.round(
                given * habits.biasOf(operation.family(), machine) * Math.exp(habits.noise() * random.nextGaussian()));
        long end = open.endOf(now, work);
        boolean fails = random.nextDouble() < habits.failures() && work > 1;
        long outage = 1 + Math.round(work * random.nextDouble(0.5, 2));
        long estimate =
                random.nextInt(FAILURES_PER_UNKNOWN_END) == 0 ? 0 : Math.round(outage * random.nextDouble(0.8, 1.3));
        job = new Job(row, now, fails ? open.endOf(now, random.nextLong(1, work)) : end, end, outage, estimate);
        family = operation.family();
        reports.add(id -> new TaskEvent.Started(id, now, row.task(), machine));
    }

    /** Does what is due by now, and returns the task that it has completed, if any. */
    Optional<TaskKey> act(long now) {
        Job stopped = job;
        if (nextChange() > now) {
            return Optional.empty();
        }
        job = null;
        freeSince = now;
        if (stopped == null) {
            repairedAt = Availability.NEVER;
            reports.add(id -> new MachineEvent.Repaired(id, now, machine));
        } else if (stopped.stop() < stopped.end()) {
            fail(stopped, now);
        } else {
            reports.add(id -> new TaskEvent.Completed(id, now, stopped.row().task(), machine));
            return Optional.of(stopped.row().task());
        }
        return Optional.empty();
    }

    /** Drops its job when the plan has cut that, for an urgent order or a cancellation. */
    void obey(List<Assignment> lane, long now) {
        Job running = job;
        if (running != null
                && lane.stream()
                        .anyMatch(row -> row.task().equals(running.row().task())
                                && row.start() == running.start()
                                && row.reported()
                                && row.share() < running.row().share() - Orders.NEGLIGIBLE_SHARE)) {
            job = null;
            freeSince = now;
        }
    }

    private void fail(Job stopped, long now) {
        double progress =
                (double) open.working(stopped.start(), stopped.stop()) / open.working(stopped.start(), stopped.end());
        OptionalDouble done = OptionalDouble.of(1 - stopped.row().share() * (1 - progress));
        OptionalLong until = stopped.estimate() == 0 ? OptionalLong.empty() : OptionalLong.of(now + stopped.estimate());
        reports.add(id -> new TaskEvent.Interrupted(id, now, stopped.row().task(), machine, done));
        reports.add(id -> new MachineEvent.Failed(id, now, machine, until, List.of("simulated")));
        repairedAt = now + stopped.outage();
    }
}
