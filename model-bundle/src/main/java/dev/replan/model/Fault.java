package dev.replan.model;

/**
 * One thing wrong with an input.
 *
 * @param place where it is, such as {@code order J1, operation O2} or {@code sheet Orders, row 4, column B}
 * @param message the value that is wrong, and the remedy
 */
public record Fault(String place, String message) {
    /** The same fault, placed inside a file or another larger part. */
    public Fault within(String outer) {
        return new Fault(place.isEmpty() ? outer : outer + ": " + place, message);
    }

    @Override
    public String toString() {
        return place.isEmpty() ? message : place + ": " + message;
    }
}
