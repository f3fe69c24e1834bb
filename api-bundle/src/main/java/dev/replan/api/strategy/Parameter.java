package dev.replan.api.strategy;

import java.util.Optional;

/** A typed setting of one strategy. Values are validated before they reach it. */
public final class Parameter {
    private final String name;
    private final Type type;
    private final String fallback;
    private final double least;
    private final double most;
    private final String description;

    private Parameter(String name, Type type, Object fallback, double least, double most, String description) {
        this.name = name;
        this.type = type;
        this.fallback = fallback.toString();
        this.least = least;
        this.most = most;
        this.description = description;
    }

    public static Parameter flag(String name, boolean fallback, String description) {
        return new Parameter(name, Type.FLAG, fallback, 0, 1, description);
    }

    public static Parameter whole(String name, int fallback, int least, int most, String description) {
        return new Parameter(name, Type.WHOLE, fallback, least, most, description);
    }

    public static Parameter decimal(String name, double fallback, double least, double most, String description) {
        return new Parameter(name, Type.DECIMAL, fallback, least, most, description);
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    /** Its value when the user sets none. */
    public String fallback() {
        return fallback;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public String description() {
        return description;
    }

    public boolean flagIn(Request request) {
        return Boolean.parseBoolean(valueIn(request));
    }

    public int wholeIn(Request request) {
        return Integer.parseInt(valueIn(request));
    }

    public double decimalIn(Request request) {
        return Double.parseDouble(valueIn(request));
    }

    /** What to give instead, when this is not a value that the parameter can have. */
    public Optional<String> remedy(String value) {
        if (accepts(value)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (type) {
                    case FLAG -> "give true or false";
                    case WHOLE -> "give a whole number from " + (long) least + " to " + (long) most;
                    case DECIMAL -> "give a number from " + least + " to " + most;
                });
    }

    private boolean accepts(String value) {
        if (type == Type.FLAG) {
            return value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false");
        }
        try {
            double number = type == Type.WHOLE ? Integer.parseInt(value) : Double.parseDouble(value);
            return number >= least && number <= most;
        } catch (NumberFormatException notANumber) {
            return false;
        }
    }

    private String valueIn(Request request) {
        return request.parameters().getOrDefault(name, fallback);
    }

    /** The kinds of value. */
    public enum Type {
        FLAG,
        WHOLE,
        DECIMAL
    }
}
