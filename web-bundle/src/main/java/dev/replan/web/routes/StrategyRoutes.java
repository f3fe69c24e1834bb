package dev.replan.web.routes;

import dev.replan.api.live.LiveShop;
import dev.replan.api.schedule.ShadowRecord;
import dev.replan.web.Services;
import dev.replan.web.auth.Role;
import dev.replan.web.http.Call;
import dev.replan.web.http.Json;
import dev.replan.web.http.Reply;
import dev.replan.web.http.Route;
import dev.replan.web.json.PolicyJson;
import dev.replan.web.json.StrategyJson;
import java.io.IOException;
import java.util.List;

/** What is installed, and each shop's policy for using it. */
record StrategyRoutes(Services services) {
    List<Route> routes() {
        return List.of(
                Route.of(
                        "GET /strategies",
                        Role.VIEWER,
                        call -> Reply.ok(Json.array(services.scheduler().strategies(), StrategyJson::strategy))),
                Route.of("POST /strategies/{name}/resume", Role.ADMIN, this::resume),
                Route.of(
                        "GET /plugins",
                        Role.VIEWER,
                        call -> Reply.ok(Json.list("plugins", services.plugins().get(), StrategyJson::plugin))),
                Route.of(
                        "GET /shops/{id}/policy",
                        Role.VIEWER,
                        call -> Reply.ok(PolicyJson.of(services.shop(call).policy()))),
                Route.of("PUT /shops/{id}/policy", Role.ADMIN, this::changePolicy),
                Route.of("GET /shops/{id}/shadows", Role.VIEWER, this::shadows));
    }

    private Reply resume(Call call) {
        services.scheduler().resume(call.variable("name"));
        return Reply.noContent();
    }

    private Reply changePolicy(Call call) throws IOException {
        LiveShop shop = services.shop(call);
        return Reply.ok(PolicyJson.of(shop.changePolicy(PolicyJson.settings(Json.read(call.body())))));
    }

    private Reply shadows(Call call) {
        List<ShadowRecord> records =
                services.scheduler().shadowRecords(services.shop(call).id());
        return Reply.ok(Json.list("shadows", records, StrategyJson::shadow));
    }
}
