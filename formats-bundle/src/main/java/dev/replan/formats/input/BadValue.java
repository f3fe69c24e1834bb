package dev.replan.formats.input;

/** One value cannot be read. The message gives the cause and the remedy; {@link Fields} adds the place and value. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String problem;

    /** @param problem the words that follow the value, such as {@code is not a number; write one like 12.5} */
    public BadValue(String problem) {
        super(problem, null, false, false);
        this.problem = problem;
    }

    public String problem() {
        return problem;
    }
}
