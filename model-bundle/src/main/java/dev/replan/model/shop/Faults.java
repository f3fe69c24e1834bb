package dev.replan.model.shop;

import dev.replan.model.Fault;
import dev.replan.model.Limits;
import dev.replan.model.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Collects what validation finds, and words the checks that recur. */
final class Faults {
    private final ShopClock clock;
    private final List<Fault> found = new ArrayList<>();

    Faults(ShopClock clock) {
        this.clock = clock;
    }

    List<Fault> found() {
        return found;
    }

    void add(String place, String message) {
        found.add(new Fault(place, message));
    }

    /** Checks that an id is given, and is not among those seen before it. */
    void id(String place, String id, Set<String> seen) {
        if (id.isBlank()) {
            add(place, "the id is empty; give it one");
        } else if (!seen.add(id)) {
            add(place, "the id \"" + id + "\" is used twice; give each its own");
        }
    }

    void known(String place, String kind, String id, Collection<String> known) {
        if (!known.contains(id)) {
            add(place, "there is no " + kind + " \"" + id + "\"; " + Suggestions.remedy(id, known));
        }
    }

    void duration(String place, String field, double seconds) {
        if (!(seconds >= 0 && seconds <= Limits.HORIZON)) {
            add(
                    place,
                    field + " is " + describe(seconds) + "; give a duration from 0 to the limit of "
                            + Limits.HORIZON_YEARS + " years");
        }
    }

    void instant(String place, String field, long instant) {
        if (instant < -Limits.HORIZON || instant > Limits.HORIZON) {
            add(
                    place,
                    field + " is " + describe((double) instant) + " from the start; give a time within the limit of "
                            + Limits.HORIZON_YEARS + " years");
        }
    }

    void amount(String place, String field, double value, double most) {
        if (!(value >= 0 && value <= most)) {
            add(place, field + " is " + plain(value) + "; give a number from 0 to " + plain(most));
        }
    }

    static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    private String describe(double seconds) {
        return Double.isFinite(seconds) ? clock.describeDuration(seconds) : String.valueOf(seconds);
    }
}
