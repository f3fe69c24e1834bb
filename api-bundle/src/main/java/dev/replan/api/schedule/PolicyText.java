package dev.replan.api.schedule;

import dev.replan.model.Fault;
import dev.replan.model.InputException;
import dev.replan.model.Limits;
import dev.replan.model.Suggestions;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.objective.Weights;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A policy as named settings with text values, the same on the command line, in the API and in files. */
public final class PolicyText {
    /** Starts the name of a strategy's own parameter: {@code parameters.STRATEGY.NAME}. */
    public static final String PARAMETERS = "parameters.";

    private static final int MOST_THREADS = 256;
    private static final Duration LONGEST_SEARCH = Duration.ofDays(1);
    private static final Duration LONGEST = Duration.ofSeconds(Limits.HORIZON);

    private PolicyText() {}

    /** Every setting of a policy. One that is not set is the empty text. */
    public static Map<String, String> write(Policy policy) {
        Weights weights = policy.weights();
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("policy", SettingText.word(policy.mode()));
        settings.put("threshold", SettingText.plain(policy.threshold()));
        settings.put("strategy", policy.strategy());
        settings.put(
                "ladder",
                policy.ladder().stream()
                        .map(band -> SettingText.plain(band.above()) + "=" + band.strategy())
                        .collect(Collectors.joining(",")));
        settings.put("time", SettingText.plain(policy.time()));
        settings.put(
                "iterations",
                policy.iterations().isPresent()
                        ? Long.toString(policy.iterations().getAsLong())
                        : "");
        settings.put("seed", Long.toString(policy.seed()));
        settings.put("threads", Integer.toString(policy.threads()));
        settings.put("objective", SettingText.word(policy.objective()));
        settings.put(
                "weights",
                Stream.of(weights.tardiness(), weights.utilisation(), weights.changeoverCost())
                        .map(SettingText::plain)
                        .collect(Collectors.joining(",")));
        settings.put("frozen", SettingText.plain(policy.frozen()));
        settings.put("leastGain", SettingText.plain(policy.leastGain()));
        settings.put("timing", SettingText.word(policy.timing()));
        settings.put("impact", policy.impact());
        settings.put("shadow", policy.shadow().orElse(""));
        settings.put("period", SettingText.plain(policy.period()));
        settings.put("learn", Boolean.toString(policy.learn()));
        settings.put("retain", SettingText.plain(policy.retain()));
        policy.parameters().forEach((key, value) -> settings.put(PARAMETERS + key, value));
        return settings;
    }

    /**
     * A policy with some settings changed. The empty text gives a setting its default. Whether the strategies and
     * their parameters exist is for {@link Scheduler#validate}.
     *
     * @throws InputException naming every setting that is unknown or has a wrong value
     */
    public static Policy read(Policy base, Map<String, String> changes) {
        Map<String, String> settings = write(base);
        changes.forEach((name, value) -> settings.put(name, value.strip()));
        Set<String> known = write(Policy.DEFAULT).keySet();
        Policy.Builder policy = Policy.builder();
        Map<String, String> parameters = new TreeMap<>();
        List<Fault> faults = new ArrayList<>();
        settings.forEach((name, value) -> {
            try {
                if (!known.contains(name) && !name.startsWith(PARAMETERS)) {
                    throw new InputException(name, "there is no such setting; " + Suggestions.remedy(name, known));
                } else if (name.startsWith(PARAMETERS) && !value.isEmpty()) {
                    parameters.put(name.substring(PARAMETERS.length()), value);
                } else if (!value.isEmpty()) {
                    set(policy, new SettingText(name, value));
                }
            } catch (InputException wrong) {
                faults.addAll(wrong.faults());
            }
        });
        InputException.throwIfAny(faults);
        return policy.parameters(parameters).build();
    }

    /**
     * Reads a duration such as {@code 200ms}, {@code 5s}, {@code 30m}, {@code 8h}, {@code 7d} or {@code PT5S}.
     *
     * @throws InputException naming the place, when it is none
     */
    public static Duration duration(String place, String value) {
        return new SettingText(place, value.strip()).duration(LONGEST);
    }

    private static void set(Policy.Builder policy, SettingText setting) {
        switch (setting.name()) {
            case "policy" -> policy.mode(setting.choice(PolicyMode.values()));
            case "threshold" -> policy.threshold(setting.number(0, Limits.AMOUNT));
            case "strategy" -> policy.strategy(setting.value());
            case "ladder" -> policy.ladder(setting.ladder());
            case "time" -> policy.time(setting.duration(LONGEST_SEARCH));
            case "iterations" -> policy.iterations(setting.whole(0, Long.MAX_VALUE));
            case "seed" -> policy.seed(setting.whole(Long.MIN_VALUE, Long.MAX_VALUE));
            case "threads" -> policy.threads((int) setting.whole(0, MOST_THREADS));
            case "objective" -> policy.objective(setting.choice(ObjectiveKind.values()));
            case "weights" -> policy.weights(setting.weights());
            case "frozen" -> policy.frozen(setting.duration(LONGEST));
            case "leastGain" -> policy.leastGain(setting.share());
            case "timing" -> policy.timing(setting.choice(Timing.values()));
            case "impact" -> policy.impact(setting.value());
            case "shadow" -> policy.shadow(setting.value());
            case "period" -> policy.period(setting.duration(LONGEST));
            case "learn" -> policy.learn(setting.flag());
            case "retain" -> policy.retain(setting.duration(LONGEST));
            default -> throw new IllegalStateException("the setting " + setting.name() + " is written but not read");
        }
    }
}
