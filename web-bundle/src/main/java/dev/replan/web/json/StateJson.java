package dev.replan.web.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.api.monitor.Correction;
import dev.replan.api.monitor.Flag;
import dev.replan.api.monitor.FloorState;
import dev.replan.api.monitor.Occupancy;
import dev.replan.api.monitor.Remainder;
import dev.replan.web.http.Json;
import java.util.Locale;

/** The state of the floor, and what has been learned from it. */
public final class StateJson {
    private StateJson() {}

    public static ObjectNode of(Times times, FloorState state) {
        ObjectNode json = times.dated(Json.object(), "now", state.now());
        json.set("machines", Json.array(state.machines(), machine -> occupancy(times, machine)));
        ObjectNode pools = json.putObject("pools");
        pools.set("processing", Json.array(state.processing(), times::row));
        pools.set("waiting", Json.array(state.waiting(), Times::task));
        pools.set("unfinished", Json.array(state.unfinished(), remainder -> remainder(times, remainder)));
        times.figures(json.put("utilisation", state.utilisation()), state.figures());
        json.set("lateOrders", Json.texts(state.lateOrders()));
        json.set("flags", Json.array(state.flags(), flag -> flag(times, flag)));
        return json.set("drift", Json.array(state.drift(), flag -> flag(times, flag)));
    }

    public static ObjectNode corrections(FloorState state) {
        return Json.list("corrections", state.corrections(), StateJson::correction)
                .put("applied", state.correctionsApplied());
    }

    private static ObjectNode occupancy(Times times, Occupancy machine) {
        ObjectNode json = Json.object()
                .put("id", machine.machine())
                .put("on", machine.on())
                .put("state", machine.state().name().toLowerCase(Locale.ROOT))
                .put("utilisation", machine.utilisation());
        machine.current()
                .ifPresent(row -> json.put("consumed", times.number(machine.consumed()))
                        .put("expectedEnd", times.number(row.end()))
                        .put("preemptible", machine.preemptible())
                        .set("current", times.row(row)));
        machine.failedUntil().ifPresent(until -> json.put("failedUntil", times.number(until)));
        json.set("faults", Json.texts(machine.faults()));
        return json.set("queue", Json.array(machine.queue(), row -> Times.task(row.task())));
    }

    private static ObjectNode remainder(Times times, Remainder remainder) {
        return Times.task(remainder.task())
                .put("share", remainder.share())
                .put("since", times.number(remainder.since()));
    }

    private static ObjectNode flag(Times times, Flag flag) {
        return Json.object()
                .put("at", times.number(flag.at()))
                .put("event", flag.event())
                .put("message", flag.message());
    }

    private static ObjectNode correction(Correction correction) {
        return Json.object()
                .put("family", correction.family())
                .put("machine", correction.machine())
                .put("factor", correction.factor())
                .put("samples", correction.samples());
    }
}
