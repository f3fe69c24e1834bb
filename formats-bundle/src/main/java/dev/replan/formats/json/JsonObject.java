package dev.replan.formats.json;

import dev.replan.formats.input.BadValue;
import dev.replan.formats.input.Durations;
import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.Fields;
import dev.replan.formats.input.Words;
import dev.replan.model.Suggestions;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.ShopUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that knows where it stands in its file. Its values are texts, {@code Long}s, {@code Double}s, booleans,
 * lists, objects and {@link Literal}s.
 */
final class JsonObject extends Fields {
    static final Literal NULL = new Literal("null");
    private static final int FIRST_CAPACITY = 8;

    private final FaultList faults;
    private final @Nullable JsonObject parent;
    private final String keyInParent;
    private final int index;
    private final int line;
    /** Keys and values in turn. */
    private Object[] entries = new Object[FIRST_CAPACITY];

    private int[] lines = new int[FIRST_CAPACITY / 2];
    private int size;

    /** A null, or a number that is not finite, as the file spells it. */
    record Literal(String text) {}

    /** @param index its place in a list, or -1 */
    JsonObject(FaultList faults, @Nullable JsonObject parent, String keyInParent, int index, int line) {
        this.faults = faults;
        this.parent = parent;
        this.keyInParent = keyInParent;
        this.index = index;
        this.line = line;
    }

    void put(String key, Object value, int atLine) {
        if (size == lines.length) {
            entries = Arrays.copyOf(entries, 4 * size);
            lines = Arrays.copyOf(lines, 2 * size);
        }
        entries[2 * size] = key;
        entries[2 * size + 1] = value;
        lines[size++] = atLine;
    }

    FaultList faults() {
        return faults;
    }

    int line() {
        return line;
    }

    int size() {
        return size;
    }

    boolean isDocumentOrPlan() {
        return parent == null || keyInParent.equals("plan");
    }

    /** Whether the key is there, even with null. */
    boolean hasKey(String name) {
        return find(name) >= 0;
    }

    Object value(String name) {
        int at = find(name);
        return at < 0 ? NULL : entries[2 * at + 1];
    }

    /** Makes a fault of each key that is not known. */
    JsonObject allow(Collection<String> known) {
        for (int i = 0; i < size; i++) {
            String key = (String) entries[2 * i];
            if (!known.contains(key)) {
                fault(key, "unknown field " + FaultList.quote(key) + "; " + Suggestions.remedy(key, known));
            }
        }
        return this;
    }

    Optional<JsonObject> object(String name) {
        return read(name, () -> {
            if (value(name) instanceof JsonObject object) {
                return object;
            }
            throw new BadValue("is not an object; write one in { }");
        });
    }

    List<JsonObject> objects(String name) {
        return objects(name, JsonObject.class);
    }

    /** The objects of a list, or what the parser made of them on the way. */
    <T> List<T> objects(String name, Class<T> type) {
        List<T> objects = new ArrayList<>();
        for (Object item : read(name, () -> listOf(name)).orElse(List.of())) {
            if (type.isInstance(item)) {
                objects.add(type.cast(item));
            } else {
                fault(name, "the list holds " + show(item) + ", which is not an object; write each entry in { }");
            }
        }
        return objects;
    }

    /** The line and path of a field, and the ids of what it is in; of the object itself for an empty name. */
    String place(String name) {
        int at = find(name);
        StringBuilder path = new StringBuilder(name.length() > 60 ? FaultList.quote(name) : name);
        List<String> ids = new ArrayList<>();
        for (JsonObject object = this; object != null; object = object.parent) {
            String step = object.keyInParent + (object.index < 0 ? "" : "[" + object.index + "]");
            path.insert(0, step.isEmpty() || path.length() == 0 ? step : step + ".");
            if (object.value("id") instanceof String id && !id.isBlank()) {
                ids.add(0, id);
            }
        }
        return "line " + (at < 0 ? line : lines[at]) + (path.length() == 0 ? "" : ", " + path)
                + (ids.isEmpty() ? "" : " (" + String.join("/", ids) + ")");
    }

    @Override
    public boolean has(String name) {
        return !NULL.equals(value(name));
    }

    @Override
    public void fault(String name, String message) {
        faults.add(place(name), message);
    }

    @Override
    protected String shown(String name) {
        return show(value(name));
    }

    @Override
    protected String textOf(String name) {
        return text(value(name)).orElseThrow(() -> new BadValue("is not text; write it in quotes"));
    }

    @Override
    protected List<String> textsOf(String name) {
        return listOf(name).stream()
                .map(item -> text(item)
                        .orElseThrow(
                                () -> new BadValue("holds " + show(item) + ", which is not text; write it in quotes")))
                .toList();
    }

    @Override
    protected double numberOf(String name) {
        Object value = value(name);
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof Literal) {
            throw new BadValue("is not a finite number; give one within the field's limit");
        }
        throw new BadValue(
                isQuotedNumber(value)
                        ? "is a number in quotes; remove the quotes"
                        : "is not a number; write one like 12.5");
    }

    @Override
    protected boolean flagOf(String name) {
        if (value(name) instanceof Boolean flag) {
            return flag;
        }
        throw new BadValue("is not true or false; write one of them, without quotes");
    }

    @Override
    protected double secondsOf(String name, ShopUnit unit) {
        if (value(name) instanceof String text && !isQuotedNumber(text)) {
            return Durations.iso(text.strip())
                    .orElseThrow(() -> new BadValue("is not a duration; give a number of " + Words.keyword(unit)
                            + "s, or ISO 8601 such as \"PT9M18S\""));
        }
        return numberOf(name) * unit.seconds();
    }

    @Override
    protected OptionalDouble offsetOf(String name, ShopClock clock) {
        if (value(name) instanceof String text && !isQuotedNumber(text)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(numberOf(name) * clock.unit().seconds());
    }

    static String show(Object value) {
        if (value instanceof String text) {
            return FaultList.quote(text);
        }
        if (value instanceof Literal literal) {
            return literal.text();
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        return value instanceof List ? "a list" : "an object";
    }

    private List<?> listOf(String name) {
        if (value(name) instanceof List<?> list) {
            return list;
        }
        throw new BadValue("is not a list; write it in [ ]");
    }

    /** Whole numbers count as text, because many systems number their orders and machines. */
    private static Optional<String> text(Object value) {
        return value instanceof String || value instanceof Long ? Optional.of(value.toString()) : Optional.empty();
    }

    private static boolean isQuotedNumber(Object value) {
        return value instanceof String text && !text.startsWith("P") && text.matches("\\s*-?\\d+([.,]\\d+)?\\s*");
    }

    private int find(String name) {
        for (int i = 0; i < size; i++) {
            if (entries[2 * i].equals(name)) {
                return i;
            }
        }
        return -1;
    }
}
