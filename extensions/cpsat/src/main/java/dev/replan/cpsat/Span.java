package dev.replan.cpsat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import org.jspecify.annotations.Nullable;

/** A start and an end on one clock, which are converted to plant time only when that is asked for. */
final class Span {
    private final Clock clock;
    private final IntVar start;
    private final LinearArgument end;
    private final long least;
    private final boolean instantaneous;
    private @Nullable LinearExpr plantStart;
    private @Nullable LinearExpr plantEnd;

    Span(Clock clock, IntVar start, LinearArgument end, long least, boolean instantaneous) {
        this.clock = clock;
        this.start = start;
        this.end = end;
        this.least = least;
        this.instantaneous = instantaneous;
    }

    Clock clock() {
        return clock;
    }

    IntVar start() {
        return start;
    }

    LinearArgument end() {
        return end;
    }

    LinearExpr plantStart() {
        if (plantStart == null) {
            plantStart = clock.startInPlantTime(start, least);
        }
        return plantStart;
    }

    LinearExpr plantEnd() {
        if (plantEnd == null) {
            plantEnd = instantaneous ? plantStart() : clock.endInPlantTime(end, least);
        }
        return plantEnd;
    }
}
