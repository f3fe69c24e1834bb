package dev.replan.web.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.api.plugins.PluginFile;
import dev.replan.api.schedule.ShadowRecord;
import dev.replan.api.schedule.StrategyInfo;
import dev.replan.api.strategy.Parameter;
import dev.replan.web.http.Json;
import java.util.Locale;

/** Strategies, their shadow records and the jars that they come in. */
public final class StrategyJson {
    private StrategyJson() {}

    public static ObjectNode strategy(StrategyInfo strategy) {
        ObjectNode json = Json.object()
                .put("name", strategy.name())
                .put("bundle", strategy.bundle())
                .put("version", strategy.version())
                .put("runs", strategy.runs())
                .put("failures", strategy.failures())
                .put("suspended", strategy.suspended());
        strategy.lastFailure().ifPresent(failure -> json.put("lastFailure", failure));
        return json.set("parameters", Json.array(strategy.parameters(), StrategyJson::parameter));
    }

    public static ObjectNode shadow(ShadowRecord shadow) {
        return Json.object()
                .put("candidate", shadow.candidate())
                .put("incumbent", shadow.incumbent())
                .put("wins", shadow.wins())
                .put("ties", shadow.ties())
                .put("losses", shadow.losses())
                .put("failures", shadow.failures())
                .put("meanGain", shadow.meanGain());
    }

    public static ObjectNode plugin(PluginFile plugin) {
        ObjectNode json = Json.object()
                .put("file", plugin.file())
                .put("bundle", plugin.bundle())
                .put("version", plugin.version())
                .put("state", plugin.state().name().toLowerCase(Locale.ROOT));
        return plugin.problem().isEmpty() ? json : json.put("problem", plugin.problem());
    }

    private static ObjectNode parameter(Parameter parameter) {
        ObjectNode json = Json.object()
                .put("name", parameter.name())
                .put("type", parameter.type().name().toLowerCase(Locale.ROOT))
                .put("default", parameter.fallback())
                .put("description", parameter.description());
        return parameter.type() == Parameter.Type.FLAG
                ? json
                : json.put("least", parameter.least()).put("most", parameter.most());
    }
}
