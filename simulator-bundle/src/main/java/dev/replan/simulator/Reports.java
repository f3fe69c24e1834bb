package dev.replan.simulator;

import dev.replan.model.event.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The events that the floor has yet to send. */
final class Reports {
    private final String prefix;
    private final List<Event> unsent = new ArrayList<>();
    private long count;

    /** The prefix of the ids tells this run's events from those of earlier ones. */
    Reports(String prefix) {
        this.prefix = prefix;
    }

    void add(Function<String, Event> withId) {
        unsent.add(withId.apply(prefix + ++count));
    }

    List<Event> take() {
        List<Event> taken = List.copyOf(unsent);
        unsent.clear();
        return taken;
    }
}
