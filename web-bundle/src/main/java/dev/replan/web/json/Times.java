package dev.replan.web.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.api.live.ShopView;
import dev.replan.api.schedule.Revision;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Pin;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.ShopClock;
import dev.replan.web.http.Json;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes instants, durations and rows as the plan file does: as numbers of the shop's unit. */
public record Times(ShopClock clock) {
    public static Times of(ShopView view) {
        return new Times(view.snapshot().shop().clock());
    }

    /** A number as people write it: 600, not 6E+2 or 600.0. */
    static BigDecimal plain(double number) {
        return plain(BigDecimal.valueOf(number));
    }

    private static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    public BigDecimal number(double seconds) {
        return plain(clock.unit().number(seconds));
    }

    /** Puts an instant and, when the shop has a start, its date and time in the plant as {@code nameAt}. */
    public ObjectNode dated(ObjectNode json, String name, long instant) {
        json.put(name, number(instant));
        clock.dateTime(instant)
                .ifPresent(at -> json.put(name + "At", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(at)));
        return json;
    }

    static ObjectNode task(TaskKey task) {
        ObjectNode json = Json.object().put("order", task.order()).put("operation", task.operation());
        return task.lot() == TaskKey.WHOLE ? json : json.put("lot", task.lot());
    }

    ObjectNode row(Assignment row) {
        ObjectNode json = task(row.task())
                .put("machine", row.machine())
                .put("setupStart", number(row.setupStart()))
                .put("start", number(row.start()))
                .put("end", number(row.end()));
        row.quantity().ifPresent(quantity -> json.put("quantity", plain(quantity)));
        return row.share() < 1 ? json.put("share", row.share()) : json;
    }

    ObjectNode figures(ObjectNode json, Figures figures) {
        return json.put("makespan", number(figures.makespan()))
                .put("urgentLateness", number(figures.urgentLateness()))
                .put("tardiness", number(figures.tardiness()));
    }

    /** The fields that a plan has in the timeline and in a quote. */
    ObjectNode plan(ObjectNode json, Revision revision, Snapshot floor) {
        Set<TaskKey> pinned = floor.pins().stream().map(Pin::task).collect(Collectors.toSet());
        Plan plan = revision.plan();
        figures(json, revision.figures());
        json.set(
                "blocked",
                Json.array(plan.blocked(), blocked -> task(blocked.task()).put("reason", blocked.reason())));
        return json.set(
                "operations",
                Json.array(
                        plan.rows(),
                        row -> pinned.contains(row.task()) && row.setupStart() >= floor.now()
                                ? row(row).put("pinned", true)
                                : row(row)));
    }
}
