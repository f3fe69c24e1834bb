package dev.replan.web.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.model.Fault;
import dev.replan.model.InputException;
import dev.replan.model.Suggestions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Reads and writes JSON trees. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> each) {
        ArrayNode array = MAPPER.createArrayNode();
        items.forEach(item -> array.add(each.apply(item)));
        return array;
    }

    public static ArrayNode texts(Collection<String> texts) {
        return array(texts, JsonNodeFactory.instance::textNode);
    }

    /** An object whose only field is a list. */
    public static <T> ObjectNode list(String name, Collection<T> items, Function<T, JsonNode> each) {
        return object().set(name, array(items, each));
    }

    /** @throws InputException saying where the text stops being JSON */
    public static JsonNode read(byte[] json) {
        try {
            return MAPPER.readTree(json);
        } catch (JsonProcessingException malformed) {
            JsonLocation at = malformed.getLocation();
            String place = at == null ? "body" : "body, line " + at.getLineNr() + ", column " + at.getColumnNr();
            String cause = malformed.getOriginalMessage().split(" \\((start marker|bound as|for \\w+ starting)")[0];
            throw new InputException(place, "this is not JSON: " + cause);
        } catch (IOException badEncoding) {
            throw new InputException("body", "this is not JSON; send it as UTF-8 text");
        }
    }

    /** Reads an object with exactly these fields. */
    public static JsonNode fields(byte[] json, String... names) {
        JsonNode body = read(json);
        List<String> known = List.of(names);
        List<Fault> faults = new ArrayList<>();
        body.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                faults.add(new Fault(name, "there is no such field; " + Suggestions.remedy(name, known)));
            }
        });
        known.stream()
                .filter(name -> !body.hasNonNull(name))
                .forEach(name -> faults.add(
                        new Fault(name, "it is missing; send an object with " + String.join(" and ", known))));
        InputException.throwIfAny(faults);
        return body;
    }

    public static byte[] bytes(JsonNode json) {
        try {
            return MAPPER.writeValueAsBytes(json);
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException("a tree can always be written", impossible);
        }
    }
}
