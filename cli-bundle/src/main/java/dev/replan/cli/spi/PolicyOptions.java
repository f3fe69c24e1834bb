package dev.replan.cli.spi;

import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.model.Fault;
import dev.replan.model.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A picocli mixin with an option for each setting of a {@link Policy} that shapes a decision. */
public final class PolicyOptions {
    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "Who makes full plans: igsa (default), or another that \"replan strategies\" lists.")
    private @Nullable String strategy;

    @Option(names = "--time", paramLabel = "DURATION", description = "Budget for each decision, such as 5s or 200ms.")
    private @Nullable String time;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Replaces --time; then equal --seed and --threads give identical plans.")
    private @Nullable String iterations;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of every random choice (default 1).")
    private @Nullable String seed;

    @Option(names = "--threads", paramLabel = "N", description = "Search threads (default: one for each core).")
    private @Nullable String threads;

    @Option(names = "--objective", paramLabel = "NAME", description = "default, makespan or weighted.")
    private @Nullable String objective;

    @Option(
            names = "--weights",
            paramLabel = "T,U,C",
            description = "For weighted: tardiness, utilisation and changeover cost (default 0.5,0.3,0.2).")
    private @Nullable String weights;

    @Option(names = "--timing", paramLabel = "NAME", description = "forward (default), backward or hybrid.")
    private @Nullable String timing;

    @Option(
            names = "--policy",
            paramLabel = "NAME",
            description = "When a full reschedule runs: threshold (default), always or never.")
    private @Nullable String policy;

    @Option(
            names = "--threshold",
            paramLabel = "SIGMA",
            description = "The σ up to which right-shift stands (default 1.5).")
    private @Nullable String threshold;

    @Option(
            names = "--ladder",
            paramLabel = "BANDS",
            description = "A strategy for each band of σ, such as 1.2=rule:atcs,1.8=igsa.")
    private @Nullable String ladder;

    @Option(
            names = "--frozen",
            paramLabel = "DURATION",
            description = "A full reschedule leaves alone what begins this soon, such as 2h (default 0s).")
    private @Nullable String frozen;

    @Option(
            names = "--least-gain",
            paramLabel = "SHARE",
            description = "What a full plan must gain to replace right-shift, such as 2%% (default 0).")
    private @Nullable String leastGain;

    @Option(names = "--impact", paramLabel = "NAME", description = "A plugin's impact measure, to use instead of σ.")
    private @Nullable String impact;

    @Option(names = "--learn", description = "Correct planned durations by what the floor has reported.")
    private boolean learn;

    @Option(
            names = {"-P", "--parameter"},
            paramLabel = "[STRATEGY.]NAME=VALUE",
            description = "A strategy's own parameter; \"replan strategies --parameters\" lists them.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    /**
     * Returns a policy with the options that were given, and the rest as in {@code base}.
     *
     * @throws InputException naming each option whose value is wrong
     */
    public Policy over(Policy base) {
        Map<String, String> settings = new LinkedHashMap<>();
        put(settings, "strategy", strategy);
        put(settings, "time", time);
        put(settings, "iterations", iterations);
        put(settings, "seed", seed);
        put(settings, "threads", threads);
        put(settings, "objective", objective);
        put(settings, "weights", weights);
        put(settings, "timing", timing);
        put(settings, "policy", policy);
        put(settings, "threshold", threshold);
        put(settings, "ladder", ladder);
        put(settings, "frozen", frozen);
        put(settings, "leastGain", leastGain);
        put(settings, "impact", impact);
        put(settings, "learn", learn ? "true" : null);
        String chosen = settings.getOrDefault("strategy", base.strategy());
        parameters.forEach((name, value) ->
                settings.put(PolicyText.PARAMETERS + (name.contains(".") ? name : chosen + "." + name), value));
        try {
            return PolicyText.read(base, settings);
        } catch (InputException wrong) {
            throw inTermsOfOptions(wrong);
        }
    }

    /** Returns the same faults, placed at {@code --least-gain} where they were at the setting {@code leastGain}. */
    public static InputException inTermsOfOptions(InputException wrong) {
        List<Fault> faults = wrong.faults().stream()
                .map(fault -> new Fault(option(fault.place()), fault.message()))
                .toList();
        return new InputException(faults);
    }

    private static String option(String setting) {
        return setting.startsWith(PolicyText.PARAMETERS)
                ? "--parameter " + setting.substring(PolicyText.PARAMETERS.length())
                : "--" + setting.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    private static void put(Map<String, String> settings, String name, @Nullable String value) {
        if (value != null) {
            settings.put(name, value);
        }
    }
}
