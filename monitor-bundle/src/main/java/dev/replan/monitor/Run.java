package dev.replan.monitor;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Availability;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A row that has begun.
 *
 * @param timed whether the floor reported the instant at which it started
 */
record Run(Assignment row, boolean timed, Ending ending) {
    /** The share of its row that work is credited with when it is cut after it should have ended. */
    private static final double OVERDUE_SHARE = 0.95;

    private static final Comparator<Run> BY_TIME =
            Comparator.<Run>comparingLong(run -> run.row().setupStart()).thenComparingLong(Run::end);

    /** What is known of a run's end. The names are part of the checkpoint. */
    enum Ending {
        /** Its end is calculated, and the run is taken to end then. */
        ASSUMED,
        /** Its end is calculated, but it runs until a report says otherwise. */
        AWAITED,
        COMPLETED,
        CUT
    }

    static Run assumed(Assignment row) {
        return new Run(row, false, Ending.ASSUMED);
    }

    TaskKey task() {
        return row.task();
    }

    String machine() {
        return row.machine();
    }

    long start() {
        return row.start();
    }

    long end() {
        return row.end();
    }

    /** Whether only the plan says that it ran, so that a report may take it back. */
    boolean isAssumed() {
        return !row.reported();
    }

    /** Whether its end is a fact. */
    boolean isSettled() {
        return ending == Ending.COMPLETED || ending == Ending.CUT;
    }

    boolean endsAfter(long instant) {
        return ending == Ending.AWAITED || row.end() > instant;
    }

    boolean holdsMachineAt(long instant) {
        return (row.setupStart() < instant || (row.reported() && row.start() == instant)) && endsAfter(instant);
    }

    boolean isHalfDoneBy(long instant, Availability open) {
        return instant > start() && 2 * open.working(start(), instant) >= open.working(start(), end());
    }

    /** Its row as a plan lists it: overdue work slides to now. */
    Assignment rowAt(long now) {
        return ending == Ending.AWAITED && end() < now
                ? row.toBuilder().end(now).build()
                : row;
    }

    Run cutAt(long instant, Availability open) {
        Assignment cut = instant < end() || instant <= start()
                ? row.cutAt(instant, open)
                : row.toBuilder()
                        .end(instant)
                        .share(row.share() * OVERDUE_SHARE)
                        .build();
        return new Run(cut, timed, Ending.CUT);
    }

    Run with(Assignment.Builder changed, Ending changedEnding) {
        return new Run(changed.build(), timed, changedEnding);
    }

    /** The runs with this one in its place by time, after any that have the same times. */
    List<Run> addedTo(List<Run> runs) {
        int place = runs.size();
        while (place > 0 && BY_TIME.compare(runs.get(place - 1), this) > 0) {
            place--;
        }
        List<Run> more = new ArrayList<>(runs.size() + 1);
        more.addAll(runs);
        more.add(place, this);
        return more;
    }

    List<Run> removedFrom(List<Run> runs) {
        List<Run> fewer = new ArrayList<>(runs);
        fewer.remove(fewer.lastIndexOf(this));
        return fewer;
    }
}
