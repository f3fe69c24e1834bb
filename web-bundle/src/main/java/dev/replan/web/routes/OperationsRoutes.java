package dev.replan.web.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.api.live.Health;
import dev.replan.api.plugins.PluginFile;
import dev.replan.api.schedule.StrategyInfo;
import dev.replan.web.Services;
import dev.replan.web.auth.Role;
import dev.replan.web.http.Json;
import dev.replan.web.http.Reply;
import dev.replan.web.http.Route;
import dev.replan.web.json.StrategyJson;
import dev.replan.web.metrics.Metrics;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** What a load balancer, a monitoring system and a client generator read. */
record OperationsRoutes(Services services, Metrics metrics) {
    List<Route> routes() {
        return List.of(
                Route.open("/health", call -> health()),
                new Route("GET", "/metrics", Optional.of(Role.VIEWER), call -> metrics.scrape()),
                Route.open(Route.API + "/openapi.json", call -> openApi()));
    }

    /** Only a lost store is "down": with a broken plugin the service still plans, and must not be restarted for it. */
    private Reply health() {
        Health health = services.shops().health();
        List<PluginFile> broken = services.brokenPlugins();
        List<String> suspended = services.scheduler().strategies().stream()
                .filter(StrategyInfo::suspended)
                .map(StrategyInfo::name)
                .toList();
        boolean down = health.storeFault().isPresent();
        boolean degraded = !broken.isEmpty()
                || !suspended.isEmpty()
                || !health.warnings().isEmpty()
                || health.shops().containsValue(Health.Role.RECOVERING);
        ObjectNode json = Json.object()
                .put("status", down ? "down" : degraded ? "degraded" : "up")
                .put("store", health.storeFault().orElse("up"));
        ObjectNode shops = json.putObject("shops");
        health.shops().forEach((id, role) -> shops.put(id, role.name().toLowerCase(Locale.ROOT)));
        json.set("brokenPlugins", Json.array(broken, StrategyJson::plugin));
        json.set("suspendedStrategies", Json.texts(suspended));
        json.set("warnings", Json.texts(health.warnings()));
        return Reply.json(down ? 503 : 200, json);
    }

    private static Reply openApi() throws IOException {
        try (InputStream document =
                Objects.requireNonNull(OperationsRoutes.class.getResourceAsStream("/openapi.json"))) {
            return new Reply(200, Reply.JSON, document.readAllBytes());
        }
    }
}
