package dev.replan.acceptance;

import static dev.replan.testkit.Shops.minutes;

import dev.replan.model.event.Event;
import dev.replan.model.event.MachineEvent;
import dev.replan.model.event.MachineReport;
import dev.replan.model.event.MachineState;
import dev.replan.model.event.OrderEvent;
import dev.replan.model.event.PinEvent;
import dev.replan.model.event.SystemEvent;
import dev.replan.model.event.TaskEvent;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Order;
import dev.replan.testkit.RandomShops;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Seeded events for a floor as it stands. Many make no sense, as on a real floor, and some must be refused. */
final class RandomEvents {
    private final SplittableRandom random;
    private final RandomShops shops;
    private final boolean untidy;
    private int count;

    /** A tidy stream is on time and has no reports on tasks, so that nothing may contradict begun work. */
    RandomEvents(long seed, RandomShops shops, boolean untidy) {
        this.random = new SplittableRandom(seed);
        this.shops = shops;
        this.untidy = untidy;
    }

    boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    /** The events of one instant, which is often one at which a row begins or ends. */
    List<Event> next(Snapshot snapshot) {
        long[] edges = snapshot.plan().orElseThrow().rows().stream()
                .flatMapToLong(row -> LongStream.of(row.setupStart(), row.start(), row.end()))
                .filter(edge -> edge >= snapshot.now())
                .sorted()
                .limit(5)
                .toArray();
        long onTime = edges.length > 0 && chance(2)
                ? edges[random.nextInt(edges.length)]
                : snapshot.now() + random.nextLong(minutes(25));
        long at = untidy && chance(4) ? Math.max(0, snapshot.now() - random.nextLong(minutes(40))) : onTime;
        return Stream.generate(() -> event(snapshot, "e" + ++count, at))
                .limit(chance(4) ? 3 : 1)
                .toList();
    }

    private Event event(Snapshot snapshot, String id, long at) {
        String machine = any(snapshot.shop().machines()).id();
        List<Assignment> rows = snapshot.plan().orElseThrow().rows();
        if (rows.isEmpty() || snapshot.shop().orders().isEmpty()) {
            return new OrderEvent.Arrived(id, at, shops.order("N" + count));
        }
        Assignment row = nearby(rows, at);
        String where = chance(5) ? machine : row.machine();
        return switch (random.nextInt(untidy ? 24 : 12)) {
            case 0, 1 ->
                new OrderEvent.Arrived(
                        id,
                        at,
                        shops.order("N" + count).toBuilder().urgent(chance(2)).build());
            case 2 -> new OrderEvent.Changed(id, at, changed(any(snapshot.shop().orders())));
            case 3 ->
                new OrderEvent.Cancelled(id, at, any(snapshot.shop().orders()).id());
            case 4, 5 -> new MachineEvent.Failed(id, at, machine, later(at, 3), List.of("E17"));
            case 6, 7 -> new MachineEvent.Repaired(id, at, machine);
            case 8 -> new SystemEvent.Tick(id, at);
            case 9, 10 -> new PinEvent.Pinned(id, at, pin(any(rows), at));
            case 11 -> new PinEvent.Lifted(id, at, any(rows).task());
            case 12, 13, 14, 15 -> new TaskEvent.Started(id, at, row.task(), where);
            case 16, 17, 18 -> new TaskEvent.Completed(id, at, row.task(), where);
            case 19, 20 ->
                new TaskEvent.Interrupted(
                        id,
                        at,
                        row.task(),
                        where,
                        chance(2) ? OptionalDouble.empty() : OptionalDouble.of(random.nextInt(11) / 10.0));
            case 21 -> new MachineEvent.Status(id, at, machine, !chance(4), any(List.of(MachineState.values())));
            default ->
                new SystemEvent.Census(
                        id,
                        at,
                        List.of(new MachineReport(
                                where, true, any(List.of(MachineState.values())), Optional.of(row.task()))));
        };
    }

    private Assignment nearby(List<Assignment> rows, long at) {
        return any(rows.stream()
                .sorted(Comparator.comparingLong(row -> Math.max(row.setupStart() - at, at - row.end())))
                .limit(chance(5) ? rows.size() : 3)
                .toList());
    }

    private Pin pin(Assignment row, long at) {
        OptionalLong start = chance(3) ? OptionalLong.of(row.start()) : later(Math.max(at, row.start()), 3);
        return new Pin(
                row.task(), start.isPresent() && chance(2) ? Optional.empty() : Optional.of(row.machine()), start);
    }

    private Order changed(Order order) {
        return switch (random.nextInt(5)) {
            case 0 -> shops.order(order.id());
            case 1 -> order.toBuilder().quantity(random.nextInt(1, 15)).build();
            case 2 -> order.toBuilder().release(random.nextLong(minutes(300))).build();
            case 3 -> order.toBuilder().urgent(!order.urgent()).build();
            default -> order.toBuilder().due(random.nextLong(minutes(600))).build();
        };
    }

    private OptionalLong later(long at, int emptyOneIn) {
        return chance(emptyOneIn) ? OptionalLong.empty() : OptionalLong.of(at + random.nextLong(minutes(90)));
    }

    private <T> T any(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}
