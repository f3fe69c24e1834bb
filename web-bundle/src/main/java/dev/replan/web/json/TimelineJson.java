package dev.replan.web.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.api.live.ShopView;
import dev.replan.api.schedule.Revision;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Holdup;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.ProgressMode;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import dev.replan.model.shop.Window;
import dev.replan.web.http.Json;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Everything that a Gantt chart draws, from one revision. */
public final class TimelineJson {
    private static final long WEEK = Duration.ofDays(7).toSeconds();
    /** Closed time is listed this far from now at most, so that one distant operation does not cost a century of it. */
    private static final long REACH = Duration.ofDays(5 * 365).toSeconds();

    private TimelineJson() {}

    /** A shop's present instant, and how to turn its numbers into dates. */
    public static ObjectNode clock(ShopClock clock, long now, String kind) {
        ObjectNode json = new Times(clock)
                .dated(Json.object(), "now", now)
                .put("clock", kind)
                .put("timeUnit", clock.unit().name().toLowerCase(Locale.ROOT))
                .put("timeZone", zoneName(clock.zone()));
        clock.dateTime(0).ifPresent(start -> json.put("start", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(start)));
        return json;
    }

    public static ObjectNode of(ShopView view, long now, String clockKind) {
        Snapshot floor = view.snapshot();
        Shop shop = floor.shop();
        Revision revision = view.revision();
        Times times = Times.of(view);
        ObjectNode json =
                RevisionJson.decision(times, view.number(), revision).setAll(clock(shop.clock(), now, clockKind));
        if (!shop.name().isEmpty()) {
            json.put("name", shop.name());
        }
        if (shop.progress() == ProgressMode.REPORTED) {
            // Where only reports begin and end work, the time of day does not tell what is running.
            json.set("processing", Json.array(view.state().processing(), row -> Times.task(row.task())));
        }
        Window shown = shown(revision, now);
        json.set("machines", Json.array(shop.machines(), machine -> machine(times, floor, machine.id(), shown)));
        Completions completions = new Completions(floor, revision.plan());
        List<Order> orders = shop.orders().stream()
                .filter(order -> !floor.cancelled().contains(order.id()))
                .toList();
        json.set("orders", Json.array(orders, order -> completions.json(times, order, order(order))));
        return times.plan(json, revision, floor);
    }

    /** The work that decides when an order ends, earliest first. */
    public static ArrayNode chain(ShopView view, String order) {
        Times times = Times.of(view);
        return Json.array(
                Holdup.chain(view.snapshot(), view.revision().plan(), order),
                link -> times.row(link.row()).put("cause", link.cause().name().toLowerCase(Locale.ROOT)));
    }

    private static ObjectNode order(Order order) {
        return Json.object()
                .put("id", order.id())
                .put("urgent", order.urgent())
                .put("quantity", Times.plain(order.quantity()));
    }

    private static Window shown(Revision revision, long now) {
        List<Assignment> rows = revision.plan().rows();
        long from = rows.isEmpty() ? now : Math.min(now, rows.get(0).setupStart());
        long to = Math.max(now, revision.figures().makespan());
        return new Window(Math.max(from, now - REACH), Math.min(to + Math.max(WEEK, (to - from) / 10), now + REACH));
    }

    private static ObjectNode machine(Times times, Snapshot floor, String id, Window shown) {
        ObjectNode json = Json.object().put("id", id);
        ArrayNode closed = json.putArray("closed");
        for (Window span : floor.shop().availability(id).closedBetween(shown.from(), shown.to())) {
            closed.addArray().add(times.number(span.from())).add(times.number(span.to()));
        }
        return json.set("failures", Json.array(floor.outages().getOrDefault(id, List.of()), outage -> {
            ObjectNode failure = Json.object().put("from", times.number(outage.from()));
            return outage.to() == Availability.NEVER ? failure : failure.put("until", times.number(outage.to()));
        }));
    }

    /** A name that browsers know too: they take "UTC" and "+08:00", but not "Z" or "UTC+08:00". */
    private static String zoneName(ZoneId zone) {
        ZoneId normal = zone.normalized();
        return normal.equals(ZoneOffset.UTC) ? "UTC" : normal.getId();
    }
}
