package dev.replan.web.routes;

import dev.replan.api.live.LiveShop;
import dev.replan.api.live.Quote;
import dev.replan.api.live.ShopView;
import dev.replan.model.shop.Order;
import dev.replan.web.Services;
import dev.replan.web.auth.Role;
import dev.replan.web.http.Call;
import dev.replan.web.http.Reply;
import dev.replan.web.http.Route;
import dev.replan.web.json.QuoteJson;
import dev.replan.web.json.RevisionJson;
import dev.replan.web.json.Times;
import java.io.IOException;
import java.util.List;

/** What a new order would do, and taking it. */
record QuoteRoutes(Services services) {
    List<Route> routes() {
        return List.of(
                Route.of("POST /shops/{id}/quotes", Role.OPERATOR, this::quote),
                Route.of("POST /shops/{id}/quotes/{quote}/commit", Role.OPERATOR, this::commit));
    }

    private Reply quote(Call call) throws IOException {
        LiveShop shop = services.shop(call);
        Order order = services.formats()
                .readOrder("body", call.body(), shop.view().snapshot().shop());
        return Reply.ok(QuoteJson.of(shop.quote(order), shop.policy()));
    }

    private Reply commit(Call call) throws IOException {
        LiveShop shop = services.shop(call);
        Quote.Choice choice =
                QuoteJson.choice(call.fields("option").path("option").asText());
        ShopView view = shop.commit(call.variable("quote"), choice);
        return Reply.ok(RevisionJson.summary(Times.of(view), view.summary()));
    }
}
