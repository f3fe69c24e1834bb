package dev.replan.api.live;

/** The request cannot be served now. It is safe to send it again, here or to another instance. */
public final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message for the user. */
    public UnavailableException(String message) {
        super(message);
    }

    /** Creates the exception with a message for the user, and its cause. */
    public UnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
