package dev.replan.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.replan.model.shop.Availability;
import java.util.List;

/**
 * The working time of the machines that share one calendar. In it work never pauses, so intervals have fixed lengths.
 * Converting to plant time costs a literal for each closure, and is done only where two clocks meet or lateness counts.
 */
final class Clock {
    /** A closure begins when this much has been worked, and lasts so long. */
    private record Pause(long worked, long length) {}

    private final HintedModel model;
    private final Grid grid;
    private final Availability open;
    private final long closedBeforeNow;
    private final List<Pause> pauses;

    Clock(HintedModel model, Grid grid, Availability open, long now) {
        this.model = model;
        this.grid = grid;
        this.open = open;
        closedBeforeNow = grid.ticks(now) - workedBy(now);
        pauses = grid.closures(open, now).stream()
                .map(closed -> new Pause(workedBy(closed.from()), grid.ticks(closed.to() - closed.from())))
                .toList();
    }

    /** The working time, in ticks, at an instant. */
    long workedBy(long instant) {
        return grid.ticks(open.workedBy(instant));
    }

    /** The instant, in seconds, at which work begins at this working time. */
    long startAt(long worked) {
        return open.startAt(worked * grid.tick());
    }

    /** The plant time of a start, which at the edge of a closure is after it. */
    LinearExpr startInPlantTime(LinearArgument worked, long least) {
        return inPlantTime(worked, least, 0);
    }

    /** The plant time of the end of some work, which at the edge of a closure is before it. */
    LinearExpr endInPlantTime(LinearArgument worked, long least) {
        return inPlantTime(worked, least, 1);
    }

    private LinearExpr inPlantTime(LinearArgument worked, long least, int beyondEdge) {
        LinearExprBuilder instant = LinearExpr.newBuilder().add(worked).add(closedBeforeNow);
        Literal passedPrevious = null;
        for (Pause pause : pauses) {
            long edge = pause.worked() + beyondEdge;
            if (least >= edge) {
                instant.add(pause.length());
                continue;
            }
            BoolVar passed = model.flag(model.hinted(worked) >= edge);
            model.program().addGreaterOrEqual(worked, edge).onlyEnforceIf(passed);
            model.program().addLessThan(worked, edge).onlyEnforceIf(passed.not());
            if (passedPrevious != null) {
                model.program().addImplication(passed, passedPrevious);
            }
            instant.addTerm(passed, pause.length());
            passedPrevious = passed;
        }
        return instant.build();
    }
}
