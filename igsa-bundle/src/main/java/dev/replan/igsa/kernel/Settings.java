package dev.replan.igsa.kernel;

import java.util.Map;

/**
 * The parts of the search that an ablation can switch off, and the test mode.
 *
 * @param population keep several plans and recombine them
 * @param annealing accept worse plans by the Metropolis rule
 * @param tabu forbid undoing recent moves
 * @param adaptive choose operators by their recent success
 * @param verify recompute every incremental value after each move, and fail on a difference
 */
public record Settings(boolean population, boolean annealing, boolean tabu, boolean adaptive, boolean verify) {
    /** The tuned profile. */
    public static final Settings DEFAULT = of(Map.of());

    /** Reads strategy parameters; those not given keep their default. */
    public static Settings of(Map<String, String> parameters) {
        return new Settings(
                flag(parameters, "population", true),
                flag(parameters, "annealing", true),
                flag(parameters, "tabu", true),
                flag(parameters, "adaptive", false),
                flag(parameters, "verify", false));
    }

    private static boolean flag(Map<String, String> parameters, String name, boolean otherwise) {
        String value =
                parameters.getOrDefault(name, Boolean.toString(otherwise)).strip();
        if (!"true".equalsIgnoreCase(value) && !"false".equalsIgnoreCase(value)) {
            throw new IllegalArgumentException(
                    "The igsa parameter " + name + " is \"" + value + "\"; write true or false");
        }
        return Boolean.parseBoolean(value);
    }
}
