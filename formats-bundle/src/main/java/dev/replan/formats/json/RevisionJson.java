package dev.replan.formats.json;

import dev.replan.api.schedule.Revision;
import dev.replan.formats.input.Words;
import dev.replan.model.objective.Bound;
import dev.replan.model.objective.Change;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Plan;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A revision as JSON: rounded for users, or exact and readable again for storage. */
final class RevisionJson {
    private static final double SIX_DECIMALS = 1e6;

    private RevisionJson() {}

    static void write(JsonOutput out, Revision revision) throws IOException {
        writeHead(out, revision, rounded(revision.sigma()), rounded(revision.millis()));
        out.time("startShift", (double) revision.change().startShift());
        out.dateTime("dateTime", revision.at());
        Optional<Bound> bound = revision.bound();
        if (bound.isPresent()) {
            out.object("bound", same -> {
                out.text("figure", figureName(bound.get().figure()));
                out.time("value", bound.get().value());
                out.number("gap", rounded(bound.get().gap(revision.figures())));
            });
        }
        out.object("plan", same -> PlanWriter.plan(out, revision.plan(), revision.figures()));
    }

    static void writeExact(JsonOutput out, Revision revision) throws IOException {
        writeHead(out, revision, revision.sigma(), revision.millis());
        out.number("startShift", (double) revision.change().startShift());
        out.number("makespan", (double) revision.figures().makespan());
        out.number("urgentLateness", revision.figures().urgentLateness());
        out.number("tardiness", revision.figures().tardiness());
        if (revision.bound().isPresent()) {
            out.text("boundFigure", figureName(revision.bound().get().figure()));
            out.number("bound", revision.bound().get().value());
        }
        out.object("plan", same -> PlanWriter.work(out, revision.plan()));
    }

    static Revision readExact(JsonObject json) {
        Figures figures =
                new Figures((long) number(json, "makespan"), number(json, "urgentLateness"), number(json, "tardiness"));
        json.require("plan");
        Plan plan = json.object("plan").map(PlanReader::plan).orElse(Plan.EMPTY);
        Revision.Builder revision = Revision.builder(
                        (long) number(json, "at"), json.text("strategy").orElse(""), plan, figures)
                .sigma(number(json, "sigma"))
                .reason(json.text("reason").orElse(""))
                .millis(number(json, "millis"))
                .change(new Change((int) number(json, "moved"), (int) number(json, "machineChanges"), (long)
                        number(json, "startShift")))
                .searched((long) number(json, "searched"))
                .notices(json.texts("notices").orElse(List.of()));
        json.keyword("boundFigure", Bound.Figure.values())
                .ifPresent(figure -> revision.bound(new Bound(figure, number(json, "bound"))));
        return revision.build();
    }

    private static void writeHead(JsonOutput out, Revision revision, double sigma, double millis) throws IOException {
        out.time("at", (double) revision.at());
        out.text("strategy", revision.strategy());
        out.number("sigma", sigma);
        out.text("reason", revision.reason());
        out.number("millis", millis);
        out.number("searched", (double) revision.searched());
        out.texts("notices", revision.notices());
        out.number("moved", revision.change().moved());
        out.number("machineChanges", revision.change().machineChanges());
    }

    private static String figureName(Bound.Figure figure) {
        return figure == Bound.Figure.URGENT_LATENESS ? "urgentLateness" : Words.keyword(figure);
    }

    private static double number(JsonObject json, String name) {
        json.require(name);
        return json.number(name, -Double.MAX_VALUE, Double.MAX_VALUE).orElse(0.0);
    }

    private static double rounded(double value) {
        return Math.rint(value * SIX_DECIMALS) / SIX_DECIMALS;
    }
}
