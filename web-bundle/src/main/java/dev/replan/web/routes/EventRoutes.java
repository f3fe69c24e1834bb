package dev.replan.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.api.live.LiveShop;
import dev.replan.api.live.LoggedEvent;
import dev.replan.api.live.Receipt;
import dev.replan.model.InputException;
import dev.replan.model.shop.ShopClock;
import dev.replan.web.Services;
import dev.replan.web.auth.Role;
import dev.replan.web.http.Call;
import dev.replan.web.http.Json;
import dev.replan.web.http.Reply;
import dev.replan.web.http.Route;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;

/** Events in, and the log of them out. */
record EventRoutes(Services services) {
    private static final List<String> CLOUD_EVENT_HEADERS = List.of("specversion", "id", "source", "type", "time");

    List<Route> routes() {
        return List.of(
                Route.of("POST /shops/{id}/events", Role.OPERATOR, this::submit),
                Route.of("GET /shops/{id}/events", Role.VIEWER, this::page));
    }

    private Reply submit(Call call) throws IOException {
        LiveShop shop = services.shop(call);
        byte[] body = call.header("ce-specversion").isPresent() ? envelope(call) : call.body();
        if (body.length == 0) {
            throw new InputException("body", "it is empty; send an event, or an array of them");
        }
        // Under the events clock the events are the only source of time, so each must state it.
        OptionalLong now = services.wallClock() ? OptionalLong.of(shop.now()) : OptionalLong.empty();
        Receipt receipt = shop.submit(services.formats()
                .readEvents("body", body, shop.view().snapshot().shop(), now));
        return Reply.json(
                202,
                Json.object()
                        .put("accepted", receipt.accepted())
                        .put("duplicates", receipt.duplicates())
                        .put("lastSequence", receipt.lastSequence()));
    }

    /** Turns a CloudEvent in binary mode, whose attributes are headers, into a structured one. */
    private static byte[] envelope(Call call) throws IOException {
        ObjectNode envelope = Json.object();
        for (String name : CLOUD_EVENT_HEADERS) {
            call.header("ce-" + name).ifPresent(value -> envelope.put(name, Call.decoded(value.replace("+", "%2B"))));
        }
        byte[] data = call.body();
        return Json.bytes(envelope.set("data", data.length == 0 ? Json.object() : Json.read(data)));
    }

    private Reply page(Call call) {
        LiveShop shop = services.shop(call);
        ShopClock clock = shop.view().snapshot().shop().clock();
        long after = call.wholeQuery("after", 0);
        List<LoggedEvent> events = shop.events(after, call.pageSize(1000));
        ObjectNode page = Json.list("events", events, logged -> {
            ObjectNode event = (ObjectNode)
                    Json.read(services.text().event(logged.event(), clock).getBytes(UTF_8));
            return event.put("sequence", logged.sequence());
        });
        return Reply.ok(page.put(
                "next", events.isEmpty() ? after : events.get(events.size() - 1).sequence()));
    }
}
