package dev.replan.monitor;

import dev.replan.api.monitor.Occupancy;
import dev.replan.model.event.MachineState;
import dev.replan.model.plan.Assignment;
import dev.replan.model.shop.Availability;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** One machine's occupancy, read from the books. */
record MachineView(
        String machine,
        boolean on,
        MachineState state,
        Optional<Assignment> current,
        boolean preemptible,
        long consumed,
        OptionalLong failedUntil,
        List<String> faults,
        List<Assignment> queue,
        long busySeconds,
        long openSeconds)
        implements Occupancy {

    static MachineView of(Books books, String machine, List<Assignment> queue) {
        long now = books.now();
        long from = books.marks().countedFrom;
        MachineTrack track = books.machines.get(machine);
        Availability open = books.open(machine);
        Optional<Assignment> current = track.runningAt(now).map(run -> run.rowAt(now));
        Optional<Failures.Signal> failure = track.failures().at(now, books.needsReports());
        MachineState working = current.isPresent() ? MachineState.PROCESSING : MachineState.IDLE;
        return new MachineView(
                machine,
                track.on(),
                failure.isPresent() ? MachineState.FAILED : working,
                current,
                current.filter(row -> books.operation(row.task()).preemptible()).isPresent(),
                current.map(row -> processed(row, open, 0, now)).orElse(0L),
                failure.stream()
                        .mapToLong(Failures.Signal::until)
                        .filter(until -> until < Availability.NEVER)
                        .findFirst(),
                failure.map(Failures.Signal::faults).orElse(List.of()),
                List.copyOf(queue),
                track.runs().stream()
                        .mapToLong(run -> processed(run.rowAt(now), open, from, now))
                        .sum(),
                open.working(from, now));
    }

    static double share(long busySeconds, long openSeconds) {
        return openSeconds <= 0 ? 0 : Math.min(1, (double) busySeconds / openSeconds);
    }

    @Override
    public double utilisation() {
        return share(busySeconds, openSeconds);
    }

    private static long processed(Assignment row, Availability open, long from, long to) {
        return Math.max(0, open.working(Math.max(from, row.start()), Math.min(to, row.end())));
    }
}
