package dev.replan.monitor;

import java.util.List;
import java.util.Optional;

/**
 * A machine's record.
 *
 * @param runs in running order; never changed
 * @param on whether it is switched on, as reported at {@code switchedAt}
 * @param retiredFamily the family of its last run that has been retired
 */
record MachineTrack(List<Run> runs, Failures failures, boolean on, long switchedAt, String retiredFamily) {
    static final MachineTrack UNUSED = new MachineTrack(List.of(), Failures.NONE, true, 0, "");

    MachineTrack withRuns(List<Run> others) {
        return new MachineTrack(others, failures, on, switchedAt, retiredFamily);
    }

    MachineTrack withFailures(Failures others) {
        return new MachineTrack(runs, others, on, switchedAt, retiredFamily);
    }

    MachineTrack switched(boolean nowOn, long at) {
        return at < switchedAt ? this : new MachineTrack(runs, failures, nowOn, at, retiredFamily);
    }

    /** The last run that took the machine before this instant. */
    Optional<Run> lastBefore(long instant) {
        for (int place = runs.size() - 1; place >= 0; place--) {
            if (runs.get(place).row().setupStart() < instant) {
                return Optional.of(runs.get(place));
            }
        }
        return Optional.empty();
    }

    /** The runs that hold the machine at some time between two instants. */
    List<Run> between(long from, long to) {
        return runs.stream()
                .filter(run -> run.row().setupStart() < to && run.endsAfter(from))
                .toList();
    }

    Optional<Run> runningAt(long instant) {
        return runs.stream().filter(run -> run.holdsMachineAt(instant)).reduce((first, second) -> second);
    }
}
