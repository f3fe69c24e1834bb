package dev.replan.web.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.replan.api.format.FileFormat;
import dev.replan.api.format.Report;
import dev.replan.api.live.LiveShop;
import dev.replan.api.live.NotFoundException;
import dev.replan.api.live.ShopView;
import dev.replan.model.InputException;
import dev.replan.model.Suggestions;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.web.Services;
import dev.replan.web.auth.Role;
import dev.replan.web.http.Call;
import dev.replan.web.http.Json;
import dev.replan.web.http.Reply;
import dev.replan.web.http.Route;
import dev.replan.web.json.TimelineJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The plan in force: as a revision, as a file, and as a chart needs it. */
record PlanRoutes(Services services) {
    List<Route> routes() {
        return List.of(
                Route.of("GET /shops/{id}/plan", Role.VIEWER, this::plan),
                Route.of("GET /shops/{id}/timeline", Role.VIEWER, this::timeline),
                Route.of("GET /shops/{id}/clock", Role.VIEWER, this::clock),
                Route.of("GET /shops/{id}/order", Role.VIEWER, this::order));
    }

    private Reply plan(Call call) throws IOException {
        LiveShop shop = services.shop(call);
        ShopView view = shop.view();
        Optional<String> extension = call.query("format");
        if (extension.isEmpty()) {
            return Reply.ok(services.text()
                    .revision(
                            view.number(),
                            view.revision(),
                            view.snapshot().shop().clock()));
        }
        FileFormat format = services.formats().planFormat(extension.get());
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        format.write(Report.of(view.snapshot(), view.revision().plan()), file);
        return Reply.file(
                shop.id() + "-" + view.number() + "." + format.extension(), format.mediaType(), file.toByteArray());
    }

    private Reply timeline(Call call) {
        LiveShop shop = services.shop(call);
        return Reply.ok(TimelineJson.of(shop.view(), shop.now(), services.clockName()));
    }

    private Reply clock(Call call) {
        LiveShop shop = services.shop(call);
        return Reply.ok(TimelineJson.clock(shop.view().snapshot().shop().clock(), shop.now(), services.clockName()));
    }

    /** The order is named in the query, as its id may hold characters that a path cannot. */
    private Reply order(Call call) {
        ShopView view = services.shop(call).view();
        Shop shop = view.shop();
        String id = call.query("id")
                .orElseThrow(() -> new InputException("id", "it is missing; name the order, as in ?id=J1"));
        Order order = shop.order(id).orElseThrow(() -> {
            List<String> known = shop.orders().stream().map(Order::id).toList();
            return new NotFoundException("There is no order \"" + id + "\"; " + Suggestions.remedy(id, known));
        });
        ObjectNode json =
                Json.object().putRawValue("order", new RawValue(services.text().order(order, shop.clock())));
        return Reply.ok(json.set("chain", TimelineJson.chain(view, id)));
    }
}
