package dev.replan.web.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Order;
import dev.replan.web.http.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The difference between two plans of a shop. An operation that was cut is compared by its remainder. */
public final class ChangesJson {
    private ChangesJson() {}

    /** @param floor gives the due dates */
    public static ObjectNode between(Snapshot floor, Plan before, Plan after) {
        Times times = new Times(floor.shop().clock());
        Map<TaskKey, Assignment> was = lastRows(before);
        List<JsonNode> added = new ArrayList<>();
        List<JsonNode> moved = new ArrayList<>();
        int machineChanges = 0;
        for (Assignment row : lastRows(after).values()) {
            Assignment old = was.remove(row.task());
            if (old == null) {
                added.add(Times.task(row.task()).set("to", place(times, row)));
            } else if (old.start() != row.start() || !old.machine().equals(row.machine())) {
                moved.add(from(times, old).set("to", place(times, row)));
                machineChanges += old.machine().equals(row.machine()) ? 0 : 1;
            }
        }
        ObjectNode json = Json.object()
                .put("moved", moved.size())
                .put("machineChanges", machineChanges)
                .put("added", added.size())
                .put("removed", was.size());
        json.set("newlyLate", newlyLate(floor, before, after));
        json.putArray("operations")
                .addAll(added)
                .addAll(moved)
                .addAll(Json.array(was.values(), row -> from(times, row)));
        return json;
    }

    private static ArrayNode newlyLate(Snapshot floor, Plan before, Plan after) {
        Times times = new Times(floor.shop().clock());
        Completions was = new Completions(floor, before);
        Completions is = new Completions(floor, after);
        List<Order> late = floor.shop().orders().stream()
                .filter(order -> was.end(order).isPresent()
                        && was.lateness(order).isEmpty()
                        && is.lateness(order).isPresent())
                .sorted(Comparator.comparing(order -> -is.lateness(order).orElseThrow()))
                .toList();
        return Json.array(late, order -> is.json(times, order, Json.object().put("order", order.id())));
    }

    private static Map<TaskKey, Assignment> lastRows(Plan plan) {
        Map<TaskKey, Assignment> rows = new LinkedHashMap<>();
        plan.rows().forEach(row -> rows.put(row.task(), row));
        return rows;
    }

    private static ObjectNode from(Times times, Assignment row) {
        return Times.task(row.task()).set("from", place(times, row));
    }

    private static ObjectNode place(Times times, Assignment row) {
        return Json.object().put("machine", row.machine()).put("start", times.number(row.start()));
    }
}
