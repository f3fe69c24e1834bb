package dev.replan.monitor;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Pin;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Mode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Names what rules a new pin out, however the other work is arranged. */
record PinObstacles(Books books, Pin pin) {
    Optional<String> first() {
        OrderTrack track = books.orderOf(pin.task());
        if (track.isCancelled()) {
            return Optional.of("its order is cancelled");
        }
        if (track.shareLeft(pin.task()) == 0) {
            return Optional.of("it has begun on "
                    + track.lastPiece(pin.task()).orElseThrow().machine() + ", and begun work never moves");
        }
        if (pin.start().orElse(books.now()) < books.now()) {
            return Optional.of("that time has passed; give a start from " + instant(books.now()) + " on");
        }
        if (pin.start().orElse(Long.MAX_VALUE) < track.order().release()) {
            return Optional.of(track.order().id() + " is released at "
                    + instant(track.order().release()) + "; give a start from then on");
        }
        List<Pin> others = PinEntry.inForce(books).stream()
                .filter(other -> other.start().isPresent() && !other.task().equals(pin.task()))
                .toList();
        List<Optional<String>> byMachine =
                machines(pin).stream().map(machine -> on(machine, others)).toList();
        return byMachine.stream().allMatch(Optional::isPresent)
                ? Optional.of(byMachine.stream().flatMap(Optional::stream).collect(Collectors.joining("; ")))
                : inRoute(track, others);
    }

    private Optional<String> on(String machine, List<Pin> others) {
        long back = books.machines.get(machine).failures().backAt(books.now());
        if (back >= Availability.NEVER) {
            return Optional.of(machine + " has failed with no estimate");
        }
        if (pin.start().isEmpty()) {
            return Optional.empty();
        }
        long start = pin.start().getAsLong();
        if (back > start) {
            return Optional.of(machine + " has failed and is down until " + instant(back));
        }
        if (books.open(machine).nextOpen(start) > start) {
            return Optional.of(
                    machine + " is closed until " + instant(books.open(machine).nextOpen(start)));
        }
        return books.machines
                .get(machine)
                .runningAt(books.now())
                .filter(run -> run.end() > start)
                .map(run -> machine + " is busy with " + run.task() + " until " + instant(run.end()))
                .or(() -> others.stream()
                        .filter(other -> machines(other).equals(List.of(machine))
                                && other.start().getAsLong() < end(pin, machine)
                                && start < end(other, machine))
                        .findFirst()
                        .map(other -> "it overlaps " + describe(other) + "; move or lift one of them"));
    }

    private Optional<String> inRoute(OrderTrack track, List<Pin> others) {
        return others.stream()
                .filter(other -> pin.start().isPresent()
                        && other.task().order().equals(pin.task().order()))
                .filter(other -> holdsUp(track, other, pin) || holdsUp(track, pin, other))
                .findFirst()
                .map(other ->
                        "the route leaves no room between it and " + describe(other) + "; move or lift one of them");
    }

    private boolean holdsUp(OrderTrack track, Pin earlier, Pin later) {
        return track.predecessors(later.task()).contains(earlier.task())
                && machines(earlier).stream()
                        .allMatch(
                                machine -> end(earlier, machine) > later.start().getAsLong());
    }

    private List<String> machines(Pin of) {
        return books.operation(of.task()).modes().stream()
                .map(Mode::machine)
                .filter(machine -> of.machine().orElse(machine).equals(machine))
                .toList();
    }

    private long end(Pin of, String machine) {
        OrderTrack track = books.orderOf(of.task());
        Assignment row = Assignment.builder(of.task(), machine)
                .share(track.shareLeft(of.task()))
                .quantity(track.lots(books.marks().agenda)
                        .getOrDefault(of.task().lot(), track.order().quantity()))
                .build();
        return books.open(machine).endOf(of.start().getAsLong(), new Learning(books).processing(row));
    }

    private String describe(Pin other) {
        return other.describe(books.plant().clock());
    }

    private String instant(long instant) {
        return books.plant().clock().describeInstant(instant);
    }
}
