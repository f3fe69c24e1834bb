package dev.replan.web.routes;

import dev.replan.api.live.ShopView;
import dev.replan.web.Services;
import dev.replan.web.auth.Role;
import dev.replan.web.http.Call;
import dev.replan.web.http.Reply;
import dev.replan.web.http.Route;
import dev.replan.web.json.StateJson;
import dev.replan.web.json.Times;
import java.util.List;

/** What the floor is doing. */
record StateRoutes(Services services) {
    List<Route> routes() {
        return List.of(
                Route.of("GET /shops/{id}/state", Role.VIEWER, this::state),
                Route.of(
                        "GET /shops/{id}/corrections",
                        Role.VIEWER,
                        call -> Reply.ok(
                                StateJson.corrections(services.shop(call).view().state()))));
    }

    private Reply state(Call call) {
        ShopView view = services.shop(call).view();
        return Reply.ok(StateJson.of(Times.of(view), view.state()));
    }
}
