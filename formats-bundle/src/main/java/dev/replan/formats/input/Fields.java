package dev.replan.formats.input;

import dev.replan.model.Limits;
import dev.replan.model.Suggestions;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.ShopUnit;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * The named values of a JSON object or a table's row. A value that cannot be read is recorded as a fault and counts as
 * absent, so that reading goes on.
 */
public abstract class Fields {
    private static final String HORIZON = "the limit of " + Limits.HORIZON_YEARS + " years";

    /** Whether the field has a value. */
    public abstract boolean has(String name);

    /** Records a fault at a field. */
    public abstract void fault(String name, String message);

    /** A field's value as a message shows it. */
    protected abstract String shown(String name);

    protected abstract String textOf(String name);

    protected abstract List<String> textsOf(String name);

    protected abstract double numberOf(String name);

    protected abstract boolean flagOf(String name);

    protected abstract double secondsOf(String name, ShopUnit unit);

    /** The seconds from the start that a field gives; empty when it gives a date instead. */
    protected abstract OptionalDouble offsetOf(String name, ShopClock clock);

    /** The order of day and month, where the rest of the file shows it. */
    protected Optional<DateOrder> dateOrder() {
        return Optional.empty();
    }

    /** Reads a field in a way of the caller's, which may throw {@link BadValue}. */
    public final <T> Optional<T> read(String name, Supplier<T> reading) {
        if (!has(name)) {
            return Optional.empty();
        }
        try {
            return Optional.of(reading.get());
        } catch (BadValue bad) {
            fault(name, shown(name) + " " + bad.problem());
            return Optional.empty();
        }
    }

    /** Whether a required field is there. If not, that is a fault. */
    public final boolean require(String name) {
        if (!has(name)) {
            fault(name, "\"" + name + "\" is missing; give it a value");
        }
        return has(name);
    }

    public final Optional<String> text(String name) {
        return read(name, () -> textOf(name));
    }

    /** A required id; empty after a fault. */
    public final String id(String name) {
        require(name);
        return read(name, () -> {
                    String id = textOf(name);
                    if (id.isBlank()) {
                        throw new BadValue("is empty; give it a value");
                    }
                    return id;
                })
                .orElse("");
    }

    /** A required id that must be one of the known ones; empty after a fault. */
    public final String id(String name, String kind, Collection<String> known) {
        String id = id(name);
        if (id.isEmpty() || known.contains(id)) {
            return id;
        }
        fault(name, "there is no " + kind + " " + FaultList.quote(id) + "; " + Suggestions.remedy(id, known));
        return "";
    }

    public final Optional<List<String>> texts(String name) {
        return read(name, () -> textsOf(name));
    }

    public final Optional<Boolean> flag(String name) {
        return read(name, () -> flagOf(name));
    }

    public final Optional<Double> number(String name, double least, double most) {
        return read(name, () -> {
            double number = numberOf(name);
            if (!(number >= least && number <= most)) {
                throw new BadValue("is out of range; give a number from " + Words.number(least) + " to the limit of "
                        + Words.number(most));
            }
            return number + 0.0; // no negative zero
        });
    }

    public final Optional<Integer> whole(String name, int least, int most) {
        return read(name, () -> {
            double number = numberOf(name);
            if (!(number >= least && number <= most) || number != Math.rint(number)) {
                throw new BadValue("is not allowed; give a whole number from " + least + " to " + most);
            }
            return (int) number;
        });
    }

    public final <E extends Enum<E>> Optional<E> keyword(String name, E[] choices) {
        return read(name, () -> {
            String word = textOf(name);
            for (E choice : choices) {
                if (Words.key(choice.name()).equals(Words.key(word))) {
                    return choice;
                }
            }
            throw new BadValue("is not known; "
                    + Suggestions.remedy(
                            word, Arrays.stream(choices).map(Words::keyword).toList()));
        });
    }

    /** A duration in seconds, with any fraction of one. */
    public final Optional<Double> duration(String name, ShopUnit unit) {
        return read(name, () -> {
            double seconds = secondsOf(name, unit);
            if (!(seconds >= 0 && seconds <= Limits.HORIZON)) {
                throw new BadValue(
                        (seconds < 0 ? "is negative" : "is too long") + "; give a duration from 0 to " + HORIZON);
            }
            return seconds + 0.0;
        });
    }

    /** A duration to the nearest second. */
    public final Optional<Long> wholeDuration(String name, ShopUnit unit) {
        return duration(name, unit).map(seconds -> (long) Math.rint(seconds));
    }

    /** An instant, given as a number of units or as a date-time. */
    public final Optional<Long> instant(String name, ShopClock clock) {
        return read(name, () -> {
            double seconds = offsetOf(name, clock).orElseGet(() -> secondsToDate(name, clock));
            if (!(Math.abs(seconds) <= Limits.HORIZON)) {
                throw new BadValue("is too far from the shop's start; give a time within " + HORIZON);
            }
            return (long) Math.rint(seconds);
        });
    }

    /** The moment of a date or date-time that is, or is in, one of these fields. */
    public final Instant moment(String text, ZoneId zone) {
        return Dates.moment(text, zone, this::dateOrder);
    }

    private double secondsToDate(String name, ShopClock clock) {
        if (!Dates.isDate(textOf(name))) {
            throw new BadValue("is not a time; give a number of " + Words.keyword(clock.unit())
                    + "s since the start, or a date-time like 2027-03-24T06:00");
        }
        Instant moment = moment(textOf(name), clock.zone());
        if (clock.start().isEmpty()) {
            throw new BadValue(
                    "is a date, but the shop has no start; set \"start\", such as 2027-03-24T06:00, or give a number of "
                            + Words.keyword(clock.unit()) + "s");
        }
        return (double) clock.instant(moment);
    }
}
