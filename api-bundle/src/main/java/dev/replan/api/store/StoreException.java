package dev.replan.api.store;

/** The store cannot be read or written. A write that ends this way may or may not have been committed. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message fit for an operator. */
    public StoreException(String message) {
        super(message);
    }

    /** Creates the exception with a message fit for an operator, and its cause. */
    public StoreException(String message, Throwable cause) {
        super(message, cause);
    }
}
