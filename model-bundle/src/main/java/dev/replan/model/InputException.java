package dev.replan.model;

import java.util.List;
import java.util.stream.Collectors;

/** Input that the user has to mend. Its message is complete, and is shown without a stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_SHOWN = 100;

    private final transient List<Fault> faults;

    public InputException(String place, String message) {
        this(List.of(new Fault(place, message)));
    }

    public InputException(List<Fault> faults) {
        super(describe(faults));
        this.faults = List.copyOf(faults);
    }

    /** Throws when there are faults, and returns when there are none. */
    public static void throwIfAny(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }

    public List<Fault> faults() {
        return faults;
    }

    /** The same faults, placed inside a file or another larger part. */
    public InputException within(String outer) {
        return new InputException(
                faults.stream().map(fault -> fault.within(outer)).toList());
    }

    private static String describe(List<Fault> faults) {
        String shown = faults.stream().limit(MOST_SHOWN).map(Fault::toString).collect(Collectors.joining("\n"));
        return faults.size() > MOST_SHOWN ? shown + "\nand " + (faults.size() - MOST_SHOWN) + " more" : shown;
    }
}
