package dev.replan.monitor;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes a plan the plan in force. */
record Adoption(Books books) {
    void adopt(Plan plan) {
        Marks marks = books.marks();
        Map<Assignment, Integer> begun = new HashMap<>();
        books.machines
                .all()
                .values()
                .forEach(machine -> machine.runs().forEach(run -> begun.merge(run.rowAt(marks.now), 1, Integer::sum)));
        BitSet pending = new BitSet();
        long earliest = marks.now;
        for (int place = 0; place < plan.rows().size(); place++) {
            Assignment row = plan.rows().get(place);
            if (row.setupStart() <= marks.now && (take(begun, row) || takeOverCut(row, begun))) {
                continue;
            }
            pending.set(place, !row.reported());
            earliest = Math.min(earliest, row.setupStart());
        }
        if (marks.agenda.plan().isEmpty()) {
            marks.countedFrom = earliest;
        }
        marks.agenda = new Agenda(plan, pending);
        marks.triggers = Set.of();
        dropPins(plan);
        // A plan that answers an earlier snapshot is followed as far as the floor still allows.
        marks.disturbed = earliest < marks.now || begun.values().stream().anyMatch(missed -> missed > 0);
        new AssumedProgress(books).follow(earliest, marks.now);
    }

    private static boolean take(Map<Assignment, Integer> begun, Assignment row) {
        return begun.getOrDefault(row, 0) > 0 && begun.merge(row, -1, Integer::sum) >= 0;
    }

    /** Right-shift cuts running work for an urgent order, and a set-up whose part is delayed. */
    private boolean takeOverCut(Assignment row, Map<Assignment, Integer> begun) {
        Optional<Run> running = books.orders.find(row.task().order()).stream()
                .flatMap(track -> track.pieces(row.task()).stream())
                .filter(run -> !run.isSettled()
                        && run.machine().equals(row.machine())
                        && run.row().setupStart() == row.setupStart()
                        && run.row().reported() == row.reported()
                        && run.row().share() > row.share()
                        && row.end() <= Math.min(run.end(), books.now()))
                .findFirst();
        running.ifPresent(run -> {
            take(begun, run.rowAt(books.now()));
            books.replace(run, new Run(row, run.timed(), Run.Ending.CUT));
            new Assumptions(books).reviseAfter(run.task());
        });
        return running.isPresent();
    }

    private void dropPins(Plan plan) {
        for (PinEntry entry : List.copyOf(books.pins.all().values())) {
            boolean honoured = entry.pin()
                    .map(pin -> plan.lastRow(pin.task())
                            .filter(row -> row.setupStart() >= books.now() && !row.reported() && pin.honouredBy(row))
                            .isPresent())
                    .orElse(true);
            if (!honoured || !entry.isOpen(books)) {
                books.pins.remove(entry.task());
            }
        }
    }
}
