package dev.replan.model.plan;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One link in the chain of work that decides when an order ends.
 *
 * @param cause why this row does not start earlier; the row it waits for, if any, is the link before
 */
public record Holdup(Assignment row, Cause cause) {
    /** The chain that ends in an order's last row, earliest link first; empty when the order has no row. */
    public static List<Holdup> chain(Snapshot snapshot, Plan plan, String orderId) {
        Map<Assignment, Assignment> previousOnMachine = new HashMap<>();
        for (List<Assignment> lane : plan.byMachine().values()) {
            for (int position = 1; position < lane.size(); position++) {
                previousOnMachine.put(lane.get(position), lane.get(position - 1));
            }
        }
        Set<Assignment> open = new HashSet<>(snapshot.notBegun(plan));
        Deque<Holdup> chain = new ArrayDeque<>();
        Optional<Assignment> next =
                last(plan.rows().stream().filter(row -> row.task().order().equals(orderId)));
        while (next.isPresent()) {
            Assignment row = next.get();
            Optional<Assignment> part =
                    last(snapshot.predecessors(row.task()).stream().flatMap(task -> plan.lastRow(task).stream()));
            Optional<Assignment> machine = Optional.ofNullable(previousOnMachine.get(row));
            Cause cause = open.remove(row) ? cause(snapshot, row, part, machine) : Cause.BEGUN;
            chain.addFirst(new Holdup(row, cause));
            next = switch (cause) {
                case PART -> part;
                case MACHINE -> machine;
                default -> Optional.empty();
            };
        }
        return List.copyOf(chain);
    }

    private static Optional<Assignment> last(Stream<Assignment> rows) {
        return rows.max(Comparator.comparingLong(Assignment::end));
    }

    private static Cause cause(
            Snapshot snapshot, Assignment row, Optional<Assignment> part, Optional<Assignment> machine) {
        if (snapshot.pins().stream()
                .anyMatch(pin -> pin.task().equals(row.task()) && pin.start().isPresent())) {
            return Cause.PIN;
        }
        // Whatever leaves the least idle time before the row is what holds it up.
        long setup = row.start() - row.setupStart();
        long byPart = part.map(Assignment::end).orElse(Long.MIN_VALUE);
        long byMachine = machine.map(before -> before.end() + setup).orElse(Long.MIN_VALUE);
        long release = snapshot.shop().order(row.task().order()).orElseThrow().release();
        long byWork = Math.max(byPart, byMachine);
        if (release > Math.max(byWork, snapshot.now())) {
            return Cause.RELEASE;
        }
        if (byWork <= snapshot.now()) {
            return snapshot.availability(row.machine()).nextOpen(snapshot.now()) > snapshot.now()
                    ? Cause.CLOSED
                    : Cause.NOTHING;
        }
        return byPart >= byMachine ? Cause.PART : Cause.MACHINE;
    }

    /** Why a row does not start earlier. */
    public enum Cause {
        /** It waits for an earlier operation of its order. */
        PART,
        /** It waits for the work before it on its machine. */
        MACHINE,
        /** Its order is not released. */
        RELEASE,
        /** Its machine is closed or has failed. */
        CLOSED,
        /** It is pinned to its start. */
        PIN,
        /** It has begun. */
        BEGUN,
        /** No other work holds it up. */
        NOTHING
    }
}
