package dev.replan.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.replan.model.plan.Assignment;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Task;
import dev.replan.model.shop.Availability;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** When and where one task runs: constraints (b) and (d) of section 3.1, with its release and its pin. */
final class TaskVariables {
    /** Options of one kind can share a start and an end. Work of no length ends after a closure, not before it. */
    private record Kind(Availability open, boolean instantaneous) {}

    private final HintedModel model;
    private final Grid grid;
    private final Task task;
    private final Assignment known;
    private final Scope.Side side;
    private final List<Option> options;
    private final Function<Availability, Clock> clocks;
    private final List<Alternative> alternatives = new ArrayList<>();
    private final Span span;

    TaskVariables(
            HintedModel model,
            Grid grid,
            Problem problem,
            Task task,
            Scope scope,
            Function<Availability, Clock> clocks) {
        this.model = model;
        this.grid = grid;
        this.task = task;
        known = scope.row(task);
        side = scope.side(task);
        int knownMachine = problem.machineIndex(known.machine());
        options = side == Scope.Side.WITHIN
                ? task.options()
                : List.of(task.option(knownMachine).orElseThrow());
        this.clocks = clocks;
        Map<Kind, List<Option>> kinds = options.stream()
                .collect(Collectors.groupingBy(
                        option -> new Kind(
                                problem.stations().get(option.machine()).open(), option.processing() == 0),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Span> spans = new ArrayList<>();
        kinds.forEach((kind, alike) -> {
            Span shared = spanOf(kind, alike, knownMachine);
            for (Option option : alike) {
                boolean isKnown = option.machine() == knownMachine;
                Literal chosen = options.size() == 1 ? model.always() : model.flag(isKnown);
                alternatives.add(new Alternative(task, option, chosen, shared.clock(), shared.start(), isKnown, side));
                spans.add(shared);
                constrain(shared, option, chosen, alike.size() > 1, kind.open());
            }
        });
        if (alternatives.size() > 1) {
            model.program()
                    .addExactlyOne(
                            alternatives.stream().map(Alternative::chosen).toList());
        }
        span = kinds.size() == 1 ? spans.get(0) : across(spans);
    }

    List<Alternative> alternatives() {
        return alternatives;
    }

    /** Its start and end, on the clock that all its machines share or else in plant time. */
    Span span() {
        return span;
    }

    /** Constraint (a) of section 3.1. */
    void follow(TaskVariables earlier) {
        if (span.clock().equals(earlier.span.clock())) {
            model.program().addGreaterOrEqual(span.start(), earlier.span.end());
        } else {
            model.program().addGreaterOrEqual(span.plantStart(), earlier.span.plantEnd());
        }
    }

    private Span spanOf(Kind kind, List<Option> alike, int knownMachine) {
        Clock clock = clocks.apply(kind.open());
        long hint = clock.workedBy(known.start());
        long least = side == Scope.Side.BEFORE ? hint : clock.workedBy(task.release());
        IntVar start = model.integer(least, side == Scope.Side.BEFORE ? hint : grid.horizon(), hint);
        if (alike.size() == 1) {
            LinearExpr end = LinearExpr.affine(start, 1, grid.ticks(alike.get(0).processing()));
            return new Span(clock, start, end, least, kind.instantaneous());
        }
        long shortest =
                grid.ticks(alike.stream().mapToLong(Option::processing).min().orElse(0));
        long length = alike.stream()
                .filter(option -> option.machine() == knownMachine)
                .mapToLong(option -> grid.ticks(option.processing()))
                .findFirst()
                .orElse(shortest);
        IntVar end = model.integer(least + shortest, grid.horizon() + length, hint + length);
        model.program().addGreaterOrEqual(end, LinearExpr.affine(start, 1, shortest));
        return new Span(clock, start, end, least, kind.instantaneous());
    }

    private void constrain(Span shared, Option option, Literal here, boolean lengthVaries, Availability open) {
        CpModel program = model.program();
        if (lengthVaries) {
            program.addEquality(shared.end(), LinearExpr.affine(shared.start(), 1, grid.ticks(option.processing())))
                    .onlyEnforceIf(here);
        }
        task.pinnedStart().ifPresent(pin -> {
            if (open.nextOpen(pin) == pin) {
                program.addEquality(shared.start(), shared.clock().workedBy(pin))
                        .onlyEnforceIf(here);
            } else {
                program.addBoolOr(List.of(here.not()));
            }
        });
    }

    /** A span in plant time that follows whichever machine is chosen. */
    private Span across(List<Span> spans) {
        long least = grid.ticks(task.release());
        IntVar start = model.integer(least, grid.horizon(), grid.ticks(known.start()));
        IntVar end = model.integer(least, grid.horizon(), grid.ticks(known.end()));
        for (int index = 0; index < spans.size(); index++) {
            Alternative alternative = alternatives.get(index);
            Span there = spans.get(index);
            model.program().addEquality(start, there.plantStart()).onlyEnforceIf(alternative.chosen());
            model.program().addEquality(end, there.plantEnd()).onlyEnforceIf(alternative.chosen());
        }
        long shortest = options.stream().mapToLong(Option::processing).min().orElse(0);
        model.program().addGreaterOrEqual(end, LinearExpr.affine(start, 1, grid.ticks(shortest)));
        return new Span(clocks.apply(Availability.ALWAYS), start, end, least, false);
    }
}
