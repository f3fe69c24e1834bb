package dev.replan.bench.run;

import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.bench.report.Text;
import dev.replan.model.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One column of a comparison: a strategy with its parameters, at one budget.
 *
 * @param name the strategy and its parameters, as the user wrote them
 * @param seeds it runs with the seeds from 1 to this
 */
public record Contender(String name, Policy policy, int seeds) {
    private static final Pattern SPEC =
            Pattern.compile("(?<name>(?<strategy>[^+@/]+)(?<parameters>(?:\\+[^+@/=]+=[^+@/]+)*))"
                    + "(?:@(?<time>[^/]+))?(?:/(?<seeds>[1-9]\\d{0,3}))?");

    /**
     * Reads {@code STRATEGY[+PARAMETER=VALUE]...[@TIME][/SEEDS]}. Without a time of its own, a strategy competes once
     * at each of the given times.
     */
    public static List<Contender> parse(String spec, Policy base, List<String> times, int seeds) {
        Matcher parts = SPEC.matcher(spec.strip());
        if (!parts.matches()) {
            throw new InputException(
                    "--strategy",
                    "\"" + spec + "\" cannot be read; write NAME[+PARAMETER=VALUE][@TIME][/SEEDS], as in"
                            + " igsa+tabu=false or cpsat@10s/1");
        }
        Map<String, String> settings = new LinkedHashMap<>(Map.of("strategy", parts.group("strategy")));
        Stream.of(parts.group("parameters").split("\\+"))
                .filter(parameter -> !parameter.isEmpty())
                .map(parameter -> parameter.split("=", 2))
                .forEach(
                        pair -> settings.put(PolicyText.PARAMETERS + parts.group("strategy") + "." + pair[0], pair[1]));
        int ownSeeds = parts.group("seeds") == null ? seeds : Integer.parseInt(parts.group("seeds"));
        List<Contender> contenders = new ArrayList<>();
        for (String time : parts.group("time") == null ? times : List.of(parts.group("time"))) {
            settings.put("time", time);
            contenders.add(new Contender(parts.group("name"), PolicyText.read(base, settings), ownSeeds));
        }
        return contenders;
    }

    public String budget() {
        return policy.iterations().isPresent()
                ? Text.figure((double) policy.iterations().getAsLong()) + " iterations"
                : Text.time(policy.time());
    }

    public String label() {
        return name + ", " + budget();
    }
}
