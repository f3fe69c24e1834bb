package dev.replan.monitor;

import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What a machine has said of its health, in order of {@code at}. Its outages follow from that, so it makes no
 * difference in what order the messages arrive.
 */
record Failures(List<Signal> signals) {
    static final Failures NONE = new Failures(List.of());

    private static final int MOST_SIGNALS = 256;

    /**
     * One message.
     *
     * @param failed whether the machine is down from then on
     * @param until for a failure, its estimate or {@link Availability#NEVER}
     */
    record Signal(long at, boolean failed, long until, List<String> faults) {
        static Signal working(long at) {
            return new Signal(at, false, at, List.of());
        }
    }

    Failures with(Signal signal) {
        int place = signals.size();
        while (place > 0 && signals.get(place - 1).at() > signal.at()) {
            place--;
        }
        List<Signal> more = new ArrayList<>(signals);
        more.add(place, signal);
        if (more.size() > MOST_SIGNALS) {
            more.remove(leastTelling(more));
        }
        return new Failures(more);
    }

    /** The oldest sign of life that ends no failure or, when there is none, the oldest signal. */
    private static int leastTelling(List<Signal> signals) {
        for (int place = 1; place < signals.size() - 1; place++) {
            if (!signals.get(place).failed() && !signals.get(place - 1).failed()) {
                return place;
            }
        }
        return 0;
    }

    /** Keeps the last signal before this instant, which may still hold, and all after it. */
    Failures since(long instant) {
        int first = 0;
        while (first + 1 < signals.size() && signals.get(first + 1).at() < instant) {
            first++;
        }
        return first == 0 ? this : new Failures(List.copyOf(signals.subList(first, signals.size())));
    }

    /** The failure that holds at an instant. Where repairs must be reported, its estimate does not end it. */
    Optional<Signal> at(long instant, boolean needsReports) {
        for (int place = signals.size() - 1; place >= 0; place--) {
            Signal signal = signals.get(place);
            if (signal.at() <= instant) {
                return Optional.of(signal).filter(last -> last.failed() && (needsReports || instant < last.until()));
            }
        }
        return Optional.empty();
    }

    /** The instant of the first signal after this one that passes a test, or {@link Availability#NEVER}. */
    long next(long instant, Predicate<Signal> test) {
        return signals.stream()
                .filter(signal -> signal.at() > instant && test.test(signal))
                .mapToLong(Signal::at)
                .findFirst()
                .orElse(Availability.NEVER);
    }

    /** From when the machine is expected to work, now at the earliest. */
    long backAt(long now) {
        return at(now, false).map(Signal::until).orElse(now);
    }

    List<Window> outages(long now, boolean needsReports) {
        List<Window> outages = new ArrayList<>();
        for (int place = 0; place < signals.size(); place++) {
            Signal signal = signals.get(place);
            long next = place + 1 < signals.size() ? signals.get(place + 1).at() : Availability.NEVER;
            long end = Math.min(next, needsReports ? Math.max(now, signal.until()) : signal.until());
            if (signal.failed() && end > signal.at()) {
                int last = outages.size() - 1;
                boolean goesOn = last >= 0 && outages.get(last).to() == signal.at();
                outages.add(new Window(goesOn ? outages.remove(last).from() : signal.at(), end));
            }
        }
        return outages;
    }
}
