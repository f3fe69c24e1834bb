package dev.replan.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.api.live.LiveShop;
import dev.replan.api.live.NotFoundException;
import dev.replan.api.live.ShopView;
import dev.replan.api.live.UnavailableException;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Shop;
import dev.replan.web.Services;
import dev.replan.web.auth.Role;
import dev.replan.web.http.Call;
import dev.replan.web.http.Json;
import dev.replan.web.http.Reply;
import dev.replan.web.http.Route;
import dev.replan.web.json.RevisionJson;
import dev.replan.web.json.Times;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Creating, listing and deleting shops, and files to start one from. */
record ShopRoutes(Services services) {
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    /** The start of {@code {"shop": ..., "plan": ...}}; a shop has neither field. */
    private static final Pattern WITH_PLAN = Pattern.compile("\\s*\\{\\s*\"(shop|plan)\"");

    List<Route> routes() {
        return List.of(
                Route.of(
                        "GET /shops",
                        Role.VIEWER,
                        call -> Reply.ok(Json.list("shops", services.shops().ids(), this::listed))),
                Route.of("PUT /shops/{id}", Role.ADMIN, this::create),
                Route.of(
                        "GET /shops/{id}",
                        Role.VIEWER,
                        call -> Reply.ok(
                                services.text().shop(services.shop(call).view().shop()))),
                Route.of("DELETE /shops/{id}", Role.ADMIN, this::delete),
                Route.of("GET /template", Role.VIEWER, call -> template()),
                Route.of("GET /demo-shop", Role.VIEWER, call -> demo()));
    }

    private ObjectNode listed(String id) {
        ObjectNode json = Json.object().put("id", id);
        try {
            ShopView view = services.shops().shop(id).view();
            return json.put("available", true)
                    .put("name", view.snapshot().shop().name())
                    .put("revision", view.number());
        } catch (UnavailableException | NotFoundException elsewhere) {
            return json.put("available", false);
        }
    }

    private Reply create(Call call) throws IOException {
        String id = call.variable("id");
        Map<String, String> settings = call.query();
        String file = Objects.requireNonNullElse(settings.remove("file"), "body");
        byte[] body = call.shopBody();
        LiveShop created;
        if (WITH_PLAN
                .matcher(new String(body, 0, Math.min(body.length, 256), UTF_8))
                .lookingAt()) {
            JsonNode parts = Json.fields(body, "shop", "plan");
            Shop shop = services.formats().readShop("shop", Json.bytes(parts.path("shop")));
            Plan plan = services.formats().readPlan("plan", Json.bytes(parts.path("plan")), shop);
            created = services.shops().create(id, shop, settings, plan);
        } else {
            created = services.shops().create(id, services.formats().readShop(file, body), settings);
        }
        ShopView view = created.view();
        ObjectNode summary =
                RevisionJson.summary(Times.of(view), view.summary()).put("id", id);
        return Reply.json(201, summary).header("Location", Route.API + "/shops/" + created.id());
    }

    private Reply delete(Call call) {
        services.shops().delete(call.variable("id"));
        return Reply.noContent();
    }

    private Reply template() throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        services.formats().writeTemplate(workbook);
        return Reply.file("shop-template.xlsx", WORKBOOK, workbook.toByteArray());
    }

    /** The workshop, which under the wall clock starts now, so that its work is still ahead. */
    private Reply demo() {
        ObjectNode shop = (ObjectNode) Json.read(services.formats().workshopFile("shop.json"));
        if (services.wallClock()) {
            shop.put("start", Instant.now().truncatedTo(ChronoUnit.MINUTES).toString());
        }
        return Reply.ok(shop);
    }
}
