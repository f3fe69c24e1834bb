package dev.replan.api.schedule;

import dev.replan.model.InputException;
import dev.replan.model.Limits;
import dev.replan.model.objective.Weights;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the value of one setting, or says what to give instead. */
record SettingText(String name, String value) {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,9})?) ?(ms|s|min|m|h|d)");
    private static final List<Map.Entry<String, Long>> MILLIS = List.of(
            Map.entry("d", 86_400_000L),
            Map.entry("h", 3_600_000L),
            Map.entry("m", 60_000L),
            Map.entry("s", 1000L),
            Map.entry("ms", 1L));

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    static String plain(Duration duration) {
        long millis = duration.toMillis();
        Map.Entry<String, Long> unit = MILLIS.stream()
                .filter(each -> millis % each.getValue() == 0)
                .findFirst()
                .orElseThrow();
        return millis == 0 ? "0s" : (millis / unit.getValue()) + unit.getKey();
    }

    <E extends Enum<E>> E choice(E[] choices) {
        List<String> words = Stream.of(choices).map(SettingText::word).toList();
        int chosen = words.indexOf(value.toLowerCase(Locale.ROOT));
        if (chosen < 0) {
            throw wrong("use one of " + String.join(", ", words));
        }
        return choices[chosen];
    }

    boolean flag() {
        if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw wrong("give true or false");
        }
        return Boolean.parseBoolean(value);
    }

    long whole(long least, long most) {
        try {
            long number = Long.parseLong(value);
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException notWhole) {
            throw wrong("give a whole number");
        }
        throw wrong("give a whole number from " + least + (most == Long.MAX_VALUE ? " up" : " to " + most));
    }

    double number(double least, double most) {
        return number(value, least, most, "give a number from " + plain(least) + " to " + plain(most));
    }

    double share() {
        String remedy = "give a share from 0 to 1, or a percentage such as 2%";
        return value.endsWith("%")
                ? number(value.substring(0, value.length() - 1), 0, 100, remedy) / 100
                : number(value, 0, 1, remedy);
    }

    Duration duration(Duration longest) {
        String remedy = "give a duration with its unit, such as 200ms, 5s, 30m, 8h or 7d, up to " + plain(longest);
        Matcher parts = DURATION.matcher(value);
        Duration duration;
        try {
            duration = parts.matches()
                    ? inUnit(parts.group(1), parts.group(2))
                    : Duration.parse(value.equals("0") ? "PT0S" : value);
        } catch (DateTimeParseException notADuration) {
            throw wrong(remedy);
        }
        if (duration.isNegative() || duration.compareTo(longest) > 0) {
            throw wrong(remedy);
        }
        return Duration.ofMillis(duration.toMillis());
    }

    Weights weights() {
        String remedy =
                "give three numbers for tardiness, utilisation and changeover cost, not all 0, such as 0.5,0.3,0.2";
        double[] parts = Stream.of(value.split(",", -1))
                .mapToDouble(part -> number(part, 0, Limits.AMOUNT, remedy))
                .toArray();
        if (parts.length != 3 || Arrays.stream(parts).sum() == 0) {
            throw wrong(remedy);
        }
        return new Weights(parts[0], parts[1], parts[2]);
    }

    List<Band> ladder() {
        String remedy =
                "give rising values of σ, each with the strategy to use above it, such as 1.2=rule:atcs,1.8=igsa";
        List<Band> bands = new ArrayList<>();
        for (String rung : value.split(",", -1)) {
            String[] parts = rung.split("=", -1);
            double above = number(parts[0], 0, Limits.AMOUNT, remedy);
            if (parts.length != 2
                    || parts[1].isBlank()
                    || (!bands.isEmpty() && above <= bands.get(bands.size() - 1).above())) {
                throw wrong(remedy);
            }
            bands.add(new Band(above, parts[1].strip()));
        }
        return bands;
    }

    private static Duration inUnit(String amount, String unit) {
        String symbol = unit.equals("min") ? "m" : unit;
        long millis = MILLIS.stream()
                .filter(each -> each.getKey().equals(symbol))
                .findFirst()
                .orElseThrow()
                .getValue();
        return Duration.ofMillis(Math.round(Double.parseDouble(amount) * millis));
    }

    private double number(String text, double least, double most, String remedy) {
        double number;
        try {
            number = new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw wrong(remedy);
        }
        if (number < least || number > most) {
            throw wrong(remedy);
        }
        return number;
    }

    private InputException wrong(String remedy) {
        return new InputException(name, "\"" + value + "\" cannot be used; " + remedy);
    }
}
