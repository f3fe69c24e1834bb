package dev.replan.formats.table;

import dev.replan.formats.input.BadValue;
import dev.replan.formats.input.Dates;
import dev.replan.formats.input.Durations;
import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.Fields;
import dev.replan.formats.input.Words;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.ShopUnit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Named values that stand in cells, where everything may be typed as text. */
abstract class CellFields extends Fields {
    private static final Set<String> YES = Set.of("true", "yes", "y", "x", "1", "ja", "wahr", "vrai", "oui", "是");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "nein", "falsch", "faux", "non", "否");
    private static final Pattern LIST = Pattern.compile("\\s*[,;|\\n，；、]\\s*");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\s*(\\p{L}+)\\.?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?");

    /** The cell of a field; null when it is empty. */
    abstract @Nullable Object cell(String name);

    /** What the header notes for a field, such as its unit. */
    abstract String note(String name);

    abstract OptionalDouble parseNumber(String text);

    /** A dash, as tables show that there is nothing. */
    static boolean isDash(@Nullable Object cell) {
        return cell instanceof String text
                && text.length() <= 2
                && text.chars().allMatch(each -> "-–—−－".indexOf(each) >= 0);
    }

    Optional<ShopUnit> unit(String name) {
        return note(name).isEmpty() ? Optional.empty() : Durations.unit(note(name));
    }

    /** A field's number, where it is one beyond doubt and has no unit. */
    OptionalDouble bareNumber(String name) {
        try {
            return has(name) ? plainNumber(name) : OptionalDouble.empty();
        } catch (BadValue reportedWhenRead) {
            return OptionalDouble.empty();
        }
    }

    @Override
    public boolean has(String name) {
        Object cell = cell(name);
        return cell != null && (!isDash(cell) || name.equals("after"));
    }

    @Override
    protected String shown(String name) {
        return FaultList.quote(Table.text(cell(name)));
    }

    @Override
    protected String textOf(String name) {
        if (cell(name) instanceof Table.Unreadable unreadable) {
            throw new BadValue(unreadable.problem());
        }
        return Table.text(cell(name));
    }

    @Override
    protected List<String> textsOf(String name) {
        String text = textOf(name);
        if (isDash(text) || text.equalsIgnoreCase("none")) {
            return List.of();
        }
        return Dates.isDate(text)
                ? List.of(text)
                : LIST.splitAsStream(text).filter(item -> !item.isEmpty()).toList();
    }

    @Override
    protected double numberOf(String name) {
        boolean isRate = name.equals("scrapRate");
        if (isRate && cell(name) instanceof String text && Words.plain(text).endsWith("%")) {
            return hundredths(
                    parseNumber(Words.plain(text).replace("%", "").strip()).orElseThrow(CellFields::notANumber));
        }
        double number = plainNumber(name).orElseThrow(CellFields::notANumber);
        if (isRate && note(name).equals("%")) {
            if (cell(name) instanceof Double && number > 0 && number < 1) {
                throw new BadValue(
                        "may be a share or a percentage; remove the % from the heading, and format the cells as percentages");
            }
            return hundredths(number);
        }
        if (isRate && number >= 1) {
            throw new BadValue("would be " + Words.number(number * 100)
                    + "% of scrap; write a share such as 0.02, or a percentage such as 2%");
        }
        return number;
    }

    @Override
    protected boolean flagOf(String name) {
        String word = textOf(name).matches("[01][.,]0+") ? textOf(name).substring(0, 1) : Words.key(textOf(name));
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new BadValue("is neither yes nor no; write one of them, or leave the cell empty");
        }
        return YES.contains(word);
    }

    @Override
    protected double secondsOf(String name, ShopUnit shopUnit) {
        ShopUnit unit = unit(name).orElse(shopUnit);
        OptionalDouble seconds = amountOfTime(name, unit);
        if (seconds.isPresent()) {
            return seconds.getAsDouble();
        }
        Matcher clock = CLOCK.matcher(textOf(name));
        if (!clock.matches()) {
            return Durations.iso(textOf(name))
                    .orElseThrow(() -> new BadValue("is not a duration; give a number of " + Words.keyword(unit)
                            + "s, or one with its unit, such as 1.5 h"));
        }
        if (clock.group(3) == null && unit != ShopUnit.HOUR) {
            throw new BadValue("may be hours and minutes, or minutes and seconds; write all three, as in 0:09:18");
        }
        return Integer.parseInt(clock.group(1)) * 3600.0
                + Integer.parseInt(clock.group(2)) * 60
                + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)));
    }

    @Override
    protected OptionalDouble offsetOf(String name, ShopClock clock) {
        if (cell(name) instanceof String text && text.matches("20\\d\\d[01]\\d[0-3]\\d")) {
            throw new BadValue("looks like a date without dashes; write it like 2027-03-24");
        }
        return amountOfTime(name, unit(name).orElse(clock.unit()));
    }

    /** The seconds of a plain number, or of one such as {@code 90 min}. */
    private OptionalDouble amountOfTime(String name, ShopUnit unit) {
        OptionalDouble number = plainNumber(name);
        if (number.isPresent()) {
            return OptionalDouble.of(number.getAsDouble() * unit.seconds());
        }
        Matcher parts = WITH_UNIT.matcher(Words.plain(textOf(name)));
        Optional<ShopUnit> own = parts.matches() ? Durations.unit(parts.group(2)) : Optional.empty();
        OptionalDouble amount = own.isPresent() ? parseNumber(parts.group(1)) : OptionalDouble.empty();
        return amount.isPresent()
                ? OptionalDouble.of(amount.getAsDouble() * own.orElseThrow().seconds())
                : amount;
    }

    private OptionalDouble plainNumber(String name) {
        return cell(name) instanceof Double number ? OptionalDouble.of(number) : parseNumber(textOf(name));
    }

    private static double hundredths(double percent) {
        return Double.isFinite(percent)
                ? BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()
                : percent;
    }

    private static BadValue notANumber() {
        return new BadValue("is not a number; write one like 12.5");
    }
}
