package dev.replan.formats.input;

import dev.replan.model.Fault;
import dev.replan.model.InputException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the faults of one input, so that the user gets them all at once. */
public final class FaultList {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LINE = 1000;

    private final Set<Fault> faults = new LinkedHashSet<>();
    private boolean limited = true;

    /** For what Replan itself has stored, which must be read again however much it has grown. */
    public static FaultList withoutLimits() {
        FaultList list = new FaultList();
        list.limited = false;
        return list;
    }

    /** A value as a message quotes it: shortened when it is long. */
    public static String quote(String value) {
        String shown = value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "…" : value;
        return '"' + shown + '"';
    }

    /** A fault on one line of bounded length, whatever ids it names. */
    public static Fault printable(Fault fault) {
        return new Fault(printable(fault.place()), printable(fault.message()));
    }

    private static String printable(String text) {
        int half = LONGEST_LINE / 2;
        String shown = text.length() > LONGEST_LINE
                ? text.substring(0, half) + "…" + text.substring(text.length() - half)
                : text;
        return shown.replaceAll("\\p{Cntrl}", "\uFFFD");
    }

    public void add(String place, String message) {
        add(new Fault(place, message));
    }

    public void add(Fault fault) {
        faults.add(fault);
        if (faults.size() >= FileLimits.FAULTS) {
            throw stop(new Fault("", "reading stopped after " + FileLimits.FAULTS + " faults"));
        }
    }

    public boolean limited() {
        return limited;
    }

    /** Stops the reading when the input holds more of something than the limit. */
    public void limit(long count, long limit, String things) {
        if (limited) {
            FileLimits.check(count, limit, things);
        }
    }

    /** The faults so far, and a last one after which reading cannot go on. */
    public InputException stop(Fault last) {
        faults.add(last);
        return new InputException(List.copyOf(faults));
    }

    public void throwIfAny() {
        InputException.throwIfAny(List.copyOf(faults));
    }
}
