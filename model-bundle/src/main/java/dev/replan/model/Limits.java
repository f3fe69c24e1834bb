package dev.replan.model;

/** How large a shop may be. Within these limits no sum of times overflows. */
public final class Limits {
    /** The horizon in years of 365 days. */
    public static final int HORIZON_YEARS = 100;

    /** The longest duration, and the latest instant, in seconds. */
    public static final long HORIZON = HORIZON_YEARS * 365L * 24 * 3600;

    public static final int OPERATIONS = 250_000;
    public static final int MACHINES = 10_000;
    public static final int LOTS = 100;

    /** The largest quantity, weight or cost. */
    public static final double AMOUNT = 1e9;

    private Limits() {}
}
