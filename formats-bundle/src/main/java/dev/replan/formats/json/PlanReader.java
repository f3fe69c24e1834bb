package dev.replan.formats.json;

import dev.replan.formats.input.FaultList;
import dev.replan.model.Limits;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.ShopClock;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** Reads plans from JSON. Whether a plan fits its shop is the checker's business. */
public final class PlanReader {
    private static final List<String> PLAN =
            List.of("format", "makespan", "urgentLateness", "tardiness", "blocked", "operations");
    private static final List<String> ROW = List.of(
            "order",
            "operation",
            "lot",
            "quantity",
            "machine",
            "setupStart",
            "start",
            "end",
            "share",
            "reported",
            "startAt",
            "endAt");
    private static final List<String> BLOCKED = List.of("order", "operation", "lot", "quantity", "reason");

    private PlanReader() {}

    /** A plan, the plan of a revision, or the last plan of a replay. */
    public static Plan read(Reader text, ShopClock clock) {
        FaultList faults = new FaultList();
        JsonObject json = tree(faults, clock).object(text, "the plan");
        ShopReader.refuseShop(json, "a plan");
        List<JsonObject> revisions = json.objects("revisions");
        JsonObject revision = revisions.isEmpty() ? json : revisions.get(revisions.size() - 1);
        Plan plan = plan(revision.object("plan").orElse(revision));
        faults.throwIfAny();
        return plan;
    }

    /** A parser that makes the rows of plans as it meets them. */
    static JsonTree tree(FaultList faults, ShopClock clock) {
        Map<String, String> ids = new HashMap<>();
        return new JsonTree(faults).converting("operations", json -> row(json, clock, ids));
    }

    static Plan plan(JsonObject json) {
        json.allow(PLAN).require("operations");
        List<Blocked> blocked = json.objects("blocked").stream()
                .map(entry -> new Blocked(
                        task(entry.allow(BLOCKED), "order", "operation"),
                        optional(entry.number("quantity", 0, Limits.AMOUNT)),
                        entry.text("reason").orElse("")))
                .toList();
        return new Plan(json.objects("operations", Assignment.class), blocked);
    }

    static TaskKey task(JsonObject json, String orderField, String operationField) {
        return new TaskKey(
                json.id(orderField),
                json.id(operationField),
                json.whole("lot", 0, Integer.MAX_VALUE).orElse(TaskKey.WHOLE));
    }

    static OptionalDouble optional(Optional<Double> number) {
        return number.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    private static Assignment row(JsonObject json, ShopClock clock, Map<String, String> ids) {
        json.allow(ROW).require("start");
        json.require("end");
        TaskKey task = task(json, "order", "operation");
        UnaryOperator<String> shared = id -> ids.computeIfAbsent(id, same -> same);
        long start = json.instant("start", clock).orElse(0L);
        Assignment.Builder row = Assignment.builder(
                        new TaskKey(shared.apply(task.order()), shared.apply(task.operation()), task.lot()),
                        shared.apply(json.id("machine")))
                .setupStart(json.instant("setupStart", clock).orElse(start))
                .start(start)
                .end(json.instant("end", clock).orElse(start));
        json.number("share", 0, 1).ifPresent(row::share);
        json.number("quantity", 0, Limits.AMOUNT).ifPresent(row::quantity);
        json.flag("reported").ifPresent(row::reported);
        return row.build();
    }
}
