package dev.replan.api.live;

/** A request does not fit the present state: the shop exists, or the floor has changed since a quote. */
public final class ConflictException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message for the user. */
    public ConflictException(String message) {
        super(message);
    }
}
