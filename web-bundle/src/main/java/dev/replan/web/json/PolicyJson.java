package dev.replan.web.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.model.InputException;
import dev.replan.web.http.Json;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A policy as a flat JSON object. Numbers and flags have their JSON types; {@link PolicyText} does the rest. */
public final class PolicyJson {
    private static final Set<String> NUMBERS = Set.of("threshold", "iterations", "seed", "threads", "leastGain");
    private static final Set<String> FLAGS = Set.of("learn");

    private PolicyJson() {}

    public static ObjectNode of(Policy policy) {
        ObjectNode json = Json.object();
        PolicyText.write(policy).forEach((name, value) -> {
            if (value.isEmpty()) {
                json.putNull(name);
            } else if (NUMBERS.contains(name)) {
                json.put(name, new BigDecimal(value));
            } else if (FLAGS.contains(name)) {
                json.put(name, Boolean.parseBoolean(value));
            } else {
                json.put(name, value);
            }
        });
        return json;
    }

    /** The settings in a request. Null is the default, a list is joined by commas, and objects nest by dots. */
    public static Map<String, String> settings(JsonNode body) {
        if (!body.isObject()) {
            throw new InputException("body", "send an object of settings, such as {\"threshold\": 1.3}");
        }
        Map<String, String> settings = new LinkedHashMap<>();
        flatten("", body, settings);
        return settings;
    }

    private static void flatten(String prefix, JsonNode object, Map<String, String> settings) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (field.getValue().isObject()) {
                flatten(prefix + field.getKey() + ".", field.getValue(), settings);
            } else {
                settings.put(prefix + field.getKey(), text(field.getValue()));
            }
        }
    }

    private static String text(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(PolicyJson::text).collect(Collectors.joining(","));
        }
        if (value.isNumber() && Math.abs(value.decimalValue().scale()) < 20) {
            return value.decimalValue().toPlainString();
        }
        return value.isNull() ? "" : value.isValueNode() ? value.asText() : value.toString();
    }
}
