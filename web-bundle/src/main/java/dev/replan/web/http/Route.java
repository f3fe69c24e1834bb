package dev.replan.web.http;

import dev.replan.web.auth.Role;
import java.io.IOException;
import java.util.Optional;

/**
 * One method on one path.
 *
 * @param path with a segment in braces for each variable
 * @param role the least that may call it; empty when it needs no token
 */
public record Route(String method, String path, Optional<Role> role, Handler handler) {
    public static final String API = "/api/v1";

    /** A route of the API, such as {@code GET /shops/{id}}. */
    public static Route of(String methodAndPath, Role role, Handler handler) {
        String[] parts = methodAndPath.split(" ", 2);
        return new Route(parts[0], API + parts[1], Optional.of(role), handler);
    }

    /** Something that anyone may read. */
    public static Route open(String path, Handler handler) {
        return new Route("GET", path, Optional.empty(), handler);
    }

    /** Answers a call, or throws what {@link HttpProblem} turns into an answer. */
    @FunctionalInterface
    public interface Handler {
        Reply handle(Call call) throws IOException;
    }
}
