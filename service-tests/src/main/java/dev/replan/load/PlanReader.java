package dev.replan.load;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Reads the plan twice a second, and checks each: no machine does two things at once, and no order is missing. */
final class PlanReader implements Runnable {
    private static final double ROUNDING = 1e-5;

    private final Client client;
    private final JsonNode shop;
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final AtomicInteger reads = new AtomicInteger();

    PlanReader(Client client, JsonNode shop) {
        this.client = client;
        this.shop = shop;
    }

    @Override
    public void run() {
        try {
            check(client.read("/shops/load/plan").path("plan"));
        } catch (IOException e) {
            faults.add(e.toString());
        }
        reads.incrementAndGet();
    }

    private void check(JsonNode plan) {
        List<JsonNode> rows = new ArrayList<>();
        plan.path("operations").forEach(rows::add);
        rows.sort(Comparator.<JsonNode>comparingDouble(
                        row -> row.path("setupStart").asDouble())
                .thenComparingDouble(row -> row.path("end").asDouble()));
        Map<String, Double> freeAt = new HashMap<>();
        Set<String> orders = new HashSet<>();
        for (JsonNode row : rows) {
            orders.add(row.path("order").asText());
            Double free =
                    freeAt.put(row.path("machine").asText(), row.path("end").asDouble());
            if (free != null && free > row.path("setupStart").asDouble() + ROUNDING) {
                faults.add("overlap at " + row);
            }
        }
        for (JsonNode order : shop.path("orders")) {
            if (!orders.contains(order.path("id").asText())) {
                faults.add("order " + order.path("id") + " is missing");
            }
        }
    }

    int reads() {
        return reads.get();
    }

    List<String> faults() {
        return faults;
    }
}
