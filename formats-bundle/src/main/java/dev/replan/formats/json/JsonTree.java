package dev.replan.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.FileLimits;
import dev.replan.model.Fault;
import dev.replan.model.InputException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Parses JSON into {@link JsonObject}s. The objects of one long list can be converted as they are met, so that a large
 * file is never in memory as a tree.
 */
final class JsonTree {
    private static final int MOST_FIELDS = 200;
    private static final int CHARACTERS_A_VALUE = 12;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(FileLimits.NESTING)
                    .maxStringLength(FileLimits.TEXT_LENGTH)
                    .maxNameLength(FileLimits.TEXT_LENGTH)
                    .build())
            .build();

    private static final JsonFactory UNLIMITED = new JsonFactory();

    private final FaultList faults;
    private String longList = "";
    private @Nullable Function<JsonObject, Object> conversion;
    private int values;

    JsonTree(FaultList faults) {
        this.faults = faults;
    }

    /** Passes over the entries of the lists with this name, and leaves them empty. */
    JsonTree skipping(String list) {
        longList = list;
        return this;
    }

    /** Converts each object of the lists with this name. */
    JsonTree converting(String list, Function<JsonObject, Object> convert) {
        longList = list;
        conversion = convert;
        return this;
    }

    /** Reads a text that is one object. */
    JsonObject object(Reader text, String what) {
        List<JsonObject> found = new ArrayList<>();
        parse(text, parser -> {
            if (parser.currentToken() != JsonToken.START_OBJECT || !found.isEmpty()) {
                String problem = found.isEmpty() ? "it begins with " : "more follows the end of the object, from ";
                throw faults.stop(new Fault(
                        "line " + line(parser),
                        problem + FaultList.quote(parser.getText()) + "; give " + what + " as one JSON object"));
            }
            found.add(object(parser, null, "", -1));
        });
        if (found.isEmpty()) {
            throw new InputException("", "it is empty; give " + what + " as a JSON object");
        }
        return found.get(0);
    }

    /** Reads any number of objects, one after another or in lists. */
    void each(Reader text, Consumer<JsonObject> consumer) {
        parse(text, parser -> {
            JsonToken token = parser.currentToken();
            if (token == JsonToken.START_OBJECT) {
                values = 0;
                JsonStreamContext outer = parser.getParsingContext().getParent();
                consumer.accept(object(parser, null, "", outer.inArray() ? outer.getCurrentIndex() : -1));
            } else if (token.isScalarValue()) {
                faults.add(
                        "line " + line(parser),
                        FaultList.quote(parser.getText()) + " is not an object; write each entry in { }");
            }
        });
    }

    private interface Step {
        void take(JsonParser parser) throws IOException;
    }

    private void parse(Reader text, Step step) {
        try (JsonParser parser = (faults.limited() ? FACTORY : UNLIMITED).createParser(text)) {
            try {
                while (parser.nextToken() != null) {
                    step.take(parser);
                }
            } catch (JsonProcessingException e) {
                throw faults.stop(SyntaxFaults.describe(e, parser.currentLocation()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonObject object(JsonParser parser, @Nullable JsonObject parent, String key, int index)
            throws IOException {
        JsonObject object = new JsonObject(faults, parent, key, index, line(parser));
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            int line = line(parser);
            parser.nextToken();
            Object value = value(parser, object, name, -1);
            if (object.hasKey(name)) {
                object.fault(
                        name,
                        FaultList.quote(name) + " is given twice, as " + object.shown(name) + " and as "
                                + JsonObject.show(value) + "; keep one");
            } else {
                object.put(name, value, line);
                faults.limit(object.size(), MOST_FIELDS, "fields in one object");
            }
        }
        return object;
    }

    private Object value(JsonParser parser, JsonObject parent, String key, int index) throws IOException {
        // An object, or a long text, takes the memory of several plain values.
        values += parser.currentToken().isStructStart() ? 3 : 1;
        values += parser.currentToken() == JsonToken.VALUE_STRING ? parser.getTextLength() / CHARACTERS_A_VALUE : 0;
        faults.limit(values, FileLimits.JSON_VALUES, "values in one order, event or plant");
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser, parent, key, index);
            case START_ARRAY -> list(parser, parent, key);
            case VALUE_STRING -> parser.getText();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser);
            default -> JsonObject.NULL;
        };
    }

    private List<Object> list(JsonParser parser, JsonObject parent, String key) throws IOException {
        boolean isLong = !key.isEmpty() && key.equals(longList) && parent.isDocumentOrPlan();
        if (isLong && conversion == null) {
            parser.skipChildren();
            return List.of();
        }
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int before = values;
            Object item = value(parser, parent, key, items.size());
            if (isLong && conversion != null && item instanceof JsonObject object) {
                item = conversion.apply(object);
                values = before + 1;
            }
            items.add(item);
        }
        return items;
    }

    private static Object number(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            return parser.getLongValue();
        }
        double number = parser.getDoubleValue();
        return Double.isFinite(number) ? (Object) number : new JsonObject.Literal(parser.getText());
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
