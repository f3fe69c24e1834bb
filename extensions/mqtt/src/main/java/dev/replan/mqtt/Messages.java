package dev.replan.mqtt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.model.InputException;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** The JSON of the messages that go out. */
final class Messages {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Messages() {}

    /** Splits a revision's unfinished work into a list for each machine, idle machines too. */
    static Map<String, String> dispatchLists(String revision, Shop shop) throws IOException {
        JsonNode tree = JSON.readTree(revision);
        double now = tree.path("at").asDouble();
        Map<String, ObjectNode> lists = new LinkedHashMap<>();
        for (Machine machine : shop.machines()) {
            ObjectNode list = JSON.createObjectNode().put("machine", machine.id());
            list.putArray("operations");
            lists.put(machine.id(), list);
        }
        for (JsonNode row : tree.path("plan").path("operations")) {
            ObjectNode list = lists.get(row.path("machine").asText());
            boolean unfinished =
                    row.path("end").asDouble() > now || row.path("setupStart").asDouble() >= now;
            if (list != null && unfinished) {
                list.withArrayProperty("operations").add(row);
            }
        }
        Map<String, String> texts = new LinkedHashMap<>();
        lists.forEach((machine, list) -> texts.put(machine, list.toString()));
        return texts;
    }

    /** Says why a message was refused, and gives it back so that its sender can mend it. */
    static String refusal(InputException refusal, byte[] message) {
        ObjectNode answer = JSON.createObjectNode();
        ArrayNode faults = answer.putArray("faults");
        refusal.faults().stream()
                .limit(100)
                .forEach(fault -> faults.addObject().put("place", fault.place()).put("message", fault.message()));
        return answer.put("message", new String(message, 0, Math.min(message.length, 64 << 10), StandardCharsets.UTF_8))
                .toString();
    }
}
