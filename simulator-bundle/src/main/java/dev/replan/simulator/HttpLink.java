package dev.replan.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.api.format.Formats;
import dev.replan.api.format.JsonText;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/** A shop of a running service, through its public HTTP API. */
final class HttpLink implements Link {
    private final HttpApi api;
    private final String path;
    private final Formats formats;
    private final JsonText text;
    private final Shop plant;

    HttpLink(HttpApi api, String id, Formats formats, JsonText text) throws InterruptedException {
        this.api = api;
        this.formats = formats;
        this.text = text;
        path = "/shops/" + URLEncoder.encode(id, StandardCharsets.UTF_8);
        plant = shop();
    }

    ShopClock clock() {
        return plant.clock();
    }

    /** The service's clock, if that is the time of day. It is read once, and counted on from there. */
    Optional<LongSupplier> wallClock() throws InterruptedException {
        JsonNode clock = api.json(path + "/clock");
        long then = seconds(clock.path("now"));
        long readAt = System.nanoTime();
        return clock.path("clock").asText().equals("wall")
                ? Optional.of(() -> then + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - readAt))
                : Optional.empty();
    }

    @Override
    public Shop shop() throws InterruptedException {
        return formats.readShop("shop.json", api.call("GET", path, ""));
    }

    @Override
    public Plan plan() throws InterruptedException {
        return formats.readPlan("plan.json", api.call("GET", path + "/plan", ""), plant);
    }

    @Override
    public Standing standing() throws InterruptedException {
        JsonNode state = api.json(path + "/state");
        Map<String, TaskKey> running = new HashMap<>();
        Set<String> failed = new HashSet<>();
        for (JsonNode row : state.path("pools").path("processing")) {
            running.put(
                    row.path("machine").asText(),
                    new TaskKey(
                            row.path("order").asText(),
                            row.path("operation").asText(),
                            row.path("lot").asInt(TaskKey.WHOLE)));
        }
        for (JsonNode machine : state.path("machines")) {
            if (machine.path("state").asText().equals("failed")) {
                failed.add(machine.path("id").asText());
            }
        }
        return new Standing(seconds(state.path("now")), running, failed);
    }

    @Override
    public void send(List<Event> events) throws InterruptedException {
        api.call(
                "POST",
                path + "/events",
                events.stream().map(event -> text.event(event, clock())).collect(Collectors.joining(",", "[", "]")));
    }

    private long seconds(JsonNode number) {
        return Math.round(number.asDouble() * clock().unit().seconds());
    }
}
