package dev.replan.web.routes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.web.auth.Identity;
import dev.replan.web.auth.Role;
import dev.replan.web.auth.Tokens;
import dev.replan.web.http.Call;
import dev.replan.web.http.Json;
import dev.replan.web.http.Reply;
import dev.replan.web.http.Route;
import java.io.IOException;
import java.util.List;

/** Who is calling, and issuing and revoking tokens. */
record TokenRoutes(Tokens tokens) {
    List<Route> routes() {
        return List.of(
                Route.of("GET /me", Role.VIEWER, call -> Reply.ok(name(call.caller()))),
                Route.of(
                        "GET /tokens",
                        Role.ADMIN,
                        call -> Reply.ok(Json.list("tokens", tokens.list(), TokenRoutes::json))),
                Route.of("POST /tokens", Role.ADMIN, this::issue),
                Route.of("DELETE /tokens/{token}", Role.ADMIN, this::revoke));
    }

    private Reply issue(Call call) throws IOException {
        JsonNode body = call.fields("name", "role");
        Tokens.Issued issued = tokens.issue(
                body.path("name").asText(), Role.named(body.path("role").asText()));
        return Reply.json(201, json(issued.identity()).put("token", issued.secret()));
    }

    private Reply revoke(Call call) {
        tokens.revoke(call.variable("token"));
        return Reply.noContent();
    }

    private static ObjectNode name(Identity identity) {
        return Json.object()
                .put("name", identity.name())
                .put("role", identity.role().word());
    }

    private static ObjectNode json(Identity identity) {
        return name(identity)
                .put("id", identity.id())
                .put("created", identity.created().toString());
    }
}
