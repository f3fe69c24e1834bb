package dev.replan.web.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.api.live.RevisionSummary;
import dev.replan.api.schedule.Revision;
import dev.replan.web.http.Json;

/** A revision without its plan. */
public final class RevisionJson {
    private RevisionJson() {}

    /** A line of the history, and an event of the stream. */
    public static ObjectNode summary(Times times, RevisionSummary summary) {
        Revision revision = summary.outline();
        ObjectNode json = decision(times, summary.number(), revision)
                .put("published", summary.published().toString())
                .put("millis", revision.millis())
                .put("moved", revision.change().moved())
                .put("machineChanges", revision.change().machineChanges())
                .put("lastEvent", summary.lastEvent())
                .put("eventCount", summary.eventCount());
        return times.figures(json, revision.figures()).set("events", Json.array(summary.causes(), RevisionJson::cause));
    }

    static ObjectNode decision(Times times, long number, Revision revision) {
        return Json.object()
                .put("revision", number)
                .put("at", times.number(revision.at()))
                .put("strategy", revision.strategy())
                .put("sigma", revision.sigma())
                .put("reason", revision.reason())
                .set("notices", Json.texts(revision.notices()));
    }

    private static ObjectNode cause(RevisionSummary.Cause cause) {
        return Json.object()
                .put("sequence", cause.sequence())
                .put("id", cause.id())
                .put("type", cause.type())
                .put("subject", cause.subject());
    }
}
