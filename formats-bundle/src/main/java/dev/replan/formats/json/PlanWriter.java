package dev.replan.formats.json;

import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.TaskKey;
import java.io.IOException;
import java.util.OptionalDouble;

/** Writes the fields of a plan. */
final class PlanWriter {
    private PlanWriter() {}

    static void plan(JsonOutput out, Plan plan, Figures figures) throws IOException {
        out.time("makespan", (double) figures.makespan());
        out.time("urgentLateness", figures.urgentLateness());
        out.time("tardiness", figures.tardiness());
        work(out, plan);
    }

    /** A plan without its figures. */
    static void work(JsonOutput out, Plan plan) throws IOException {
        out.objects("blocked", plan.blocked(), (same, blocked) -> {
            task(out, blocked.task(), blocked.quantity());
            out.text("reason", blocked.reason());
        });
        out.objects("operations", plan.rows(), PlanWriter::row);
    }

    private static void row(JsonOutput out, Assignment row) throws IOException {
        task(out, row.task(), row.quantity());
        out.text("machine", row.machine());
        out.time("setupStart", (double) row.setupStart());
        out.time("start", (double) row.start());
        out.time("end", (double) row.end());
        if (row.share() != 1) {
            out.number("share", row.share());
        }
        if (row.reported()) {
            out.flag("reported", true);
        }
        out.dateTime("startAt", row.start());
        out.dateTime("endAt", row.end());
    }

    private static void task(JsonOutput out, TaskKey task, OptionalDouble quantity) throws IOException {
        out.text("order", task.order());
        out.text("operation", task.operation());
        if (task.lot() != TaskKey.WHOLE) {
            out.number("lot", task.lot());
        }
        if (quantity.isPresent()) {
            out.number("quantity", quantity.getAsDouble());
        }
    }
}
