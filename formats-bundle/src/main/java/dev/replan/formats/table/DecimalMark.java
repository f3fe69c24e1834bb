package dev.replan.formats.table;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** What stands between a number's whole part and its decimals. The other mark, or a space, groups thousands. */
enum DecimalMark {
    POINT('.', "[+-]?(\\d+|[1-9]\\d{0,2}([, '’]\\d{3})+)?(\\.\\d*)?([eE][+-]?\\d+)?"),
    COMMA(',', "[+-]?(\\d+|[1-9]\\d{0,2}([. '’]\\d{3})+)?(,\\d*)?([eE][+-]?\\d+)?");

    private static final Pattern DIGIT_FIRST = Pattern.compile("[+-]?[.,]?\\d");
    private static final int LONGEST = 60;

    private final char mark;
    private final Pattern number;

    DecimalMark(char mark, String number) {
        this.mark = mark;
        this.number = Pattern.compile(number);
    }

    /** The number that a text is with this mark, if it is one. */
    OptionalDouble parse(String text) {
        if (text.length() > LONGEST
                || !DIGIT_FIRST.matcher(text).lookingAt()
                || !number.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        StringBuilder digits = new StringBuilder();
        for (char each : text.toCharArray()) {
            if (each == mark || ".,'’ ".indexOf(each) < 0) {
                digits.append(each == mark ? '.' : each);
            }
        }
        return OptionalDouble.of(Double.parseDouble(digits.toString()));
    }

    /** The mark that a text proves, as 12,5 does and 1,234 does not. */
    static Optional<DecimalMark> evidence(String text) {
        boolean point = POINT.parse(text).isPresent();
        return point == COMMA.parse(text).isPresent() ? Optional.empty() : Optional.of(point ? POINT : COMMA);
    }
}
