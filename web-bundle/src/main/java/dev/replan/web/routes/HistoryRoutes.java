package dev.replan.web.routes;

import dev.replan.api.live.LiveShop;
import dev.replan.api.live.NotFoundException;
import dev.replan.api.live.RevisionSummary;
import dev.replan.api.schedule.Revision;
import dev.replan.model.plan.Plan;
import dev.replan.web.Services;
import dev.replan.web.auth.Identity;
import dev.replan.web.auth.Role;
import dev.replan.web.auth.Tokens;
import dev.replan.web.http.Call;
import dev.replan.web.http.Json;
import dev.replan.web.http.Reply;
import dev.replan.web.http.Route;
import dev.replan.web.json.ChangesJson;
import dev.replan.web.json.RevisionJson;
import dev.replan.web.json.Times;
import dev.replan.web.stream.Streams;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;

/** Past revisions, and new ones as they are made. */
record HistoryRoutes(Services services, Tokens tokens, Streams streams) {
    List<Route> routes() {
        return List.of(
                Route.of("GET /shops/{id}/revisions", Role.VIEWER, this::page),
                Route.of("GET /shops/{id}/revisions/{number}", Role.VIEWER, this::revision),
                Route.of("GET /shops/{id}/revisions/{number}/changes", Role.VIEWER, this::changes),
                Route.of("GET /shops/{id}/stream", Role.VIEWER, this::stream));
    }

    private Reply page(Call call) {
        LiveShop shop = services.shop(call);
        Times times = Times.of(shop.view());
        List<RevisionSummary> page = shop.history(call.wholeQuery("before", Long.MAX_VALUE), call.pageSize(100));
        return Reply.ok(Json.list("revisions", page, summary -> RevisionJson.summary(times, summary)));
    }

    private Reply revision(Call call) {
        LiveShop shop = services.shop(call);
        long number = number(call);
        return Reply.ok(services.text()
                .revision(
                        number,
                        kept(shop, number),
                        shop.view().snapshot().shop().clock()));
    }

    private Reply changes(Call call) {
        LiveShop shop = services.shop(call);
        long number = number(call);
        Plan after = kept(shop, number).plan();
        Plan before = number == 0 ? Plan.EMPTY : kept(shop, number - 1).plan();
        return Reply.ok(ChangesJson.between(shop.view().snapshot(), before, after));
    }

    private Reply stream(Call call) throws IOException {
        OptionalLong lastSeen = call.header("Last-Event-ID").filter(id -> !id.isBlank()).stream()
                .mapToLong(id -> Call.whole("Last-Event-ID", id))
                .findFirst();
        Identity caller = call.caller();
        return streams.open(call, call.variable("id"), lastSeen, () -> tokens.valid(caller));
    }

    private static long number(Call call) {
        return Call.whole("revision", call.variable("number"));
    }

    private static Revision kept(LiveShop shop, long number) {
        long latest = shop.view().number();
        return shop.revision(number)
                .orElseThrow(() -> new NotFoundException(
                        number > latest
                                ? "There is no revision " + number + "; the latest is " + latest + "."
                                : "The plan of revision " + number + " is no longer kept."));
    }
}
