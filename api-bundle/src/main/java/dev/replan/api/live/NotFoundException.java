package dev.replan.api.live;

/** There is no such shop. */
public final class NotFoundException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message for the user. */
    public NotFoundException(String message) {
        super(message);
    }
}
