package dev.replan.igsa.lateness;

import dev.replan.igsa.kernel.RandomSource;

/** A temperature that falls geometrically, or stays at 0. */
record Heat(double from, double to) {
    private static final int DRAWS = 4096;
    private static final float[] EXPONENTIAL = new float[DRAWS];

    static {
        for (int draw = 0; draw < DRAWS; draw++) {
            EXPONENTIAL[draw] = (float) -StrictMath.log((draw + 0.5) / DRAWS);
        }
    }

    /** By how many temperatures a move may worsen the cost under the Metropolis rule. */
    static double allowance(RandomSource random) {
        return EXPONENTIAL[random.nextInt(DRAWS)];
    }

    double at(double progress) {
        return from == 0 ? 0 : from * StrictMath.pow(to / from, progress);
    }

    Heat times(double atFirst, double atLast) {
        return new Heat(from * atFirst, to * atLast);
    }

    /** The stretch between two points of progress. */
    Heat part(double begin, double end) {
        return new Heat(at(begin), at(end));
    }
}
