package dev.replan.igsa.lateness;

/** The smooth maximum τ·ln(e^(a/τ) + e^(b/τ)) and the exponential e^(x/τ), from tables. */
final class Softness {
    /** A time so early that no path through it counts. */
    static final double NO_PATH = -1e12;

    private static final int STEPS_PER_TAU = 64;
    private static final int MAXIMUM_STEPS = 8 * STEPS_PER_TAU;
    private static final int EXPONENT_STEPS = 16 * STEPS_PER_TAU;
    private static final float[] EXCESS = new float[MAXIMUM_STEPS + 1];
    private static final float[] POWER = new float[2 * EXPONENT_STEPS + 1];

    static {
        for (int step = 0; step < MAXIMUM_STEPS; step++) {
            EXCESS[step] = (float) StrictMath.log1p(StrictMath.exp(-(step + 0.5) / STEPS_PER_TAU));
        }
        for (int step = 1; step < POWER.length; step++) {
            POWER[step] = (float) StrictMath.exp((step + 0.5 - EXPONENT_STEPS) / STEPS_PER_TAU);
        }
    }

    /** In seconds: a path that is this much shorter than another counts 1/e as much. */
    double tau;

    private double stepsPerSecond;

    void set(double seconds) {
        tau = seconds;
        stepsPerSecond = STEPS_PER_TAU / seconds;
    }

    double max(double one, double other) {
        double distance = Math.abs(one - other);
        return 0.5 * (one + other + distance)
                + tau * EXCESS[(int) Math.min(MAXIMUM_STEPS, (long) (distance * stepsPerSecond))];
    }

    double exp(double seconds) {
        long step = (long) (seconds * stepsPerSecond + EXPONENT_STEPS);
        return POWER[(int) Math.max(0, Math.min(2 * EXPONENT_STEPS, step))];
    }
}
