package dev.replan.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.model.InputException;
import dev.replan.web.auth.Identity;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A request that has found its route and passed the gate. */
public final class Call {
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Map<String, String> variables;
    private final Optional<Identity> caller;
    private final HttpLimits limits;

    Call(
            HttpServletRequest request,
            HttpServletResponse response,
            Map<String, String> variables,
            Optional<Identity> caller,
            HttpLimits limits) {
        this.request = request;
        this.response = response;
        this.variables = variables;
        this.caller = caller;
        this.limits = limits;
    }

    /** Who calls; only on a route that needs a token. */
    public Identity caller() {
        return caller.orElseThrow();
    }

    /** Whether only the headers of the answer are wanted. */
    public boolean head() {
        return request.getMethod().equals("HEAD");
    }

    /** A variable of the route's path. */
    public String variable(String name) {
        return Objects.requireNonNull(variables.get(name), name);
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(request.getHeader(name));
    }

    /** The query's parameters. The container's own would consume a body that curl labels as a form. */
    public Map<String, String> query() {
        Map<String, String> query = new LinkedHashMap<>();
        for (String pair :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&")) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                query.put(decoded(parts[0]), parts.length == 2 ? decoded(parts[1]) : "");
            }
        }
        return query;
    }

    public Optional<String> query(String name) {
        return Optional.ofNullable(query().get(name));
    }

    public long wholeQuery(String name, long fallback) {
        return query(name).map(value -> whole(name, value)).orElse(fallback);
    }

    /** The {@code limit} of a page, cut down to the largest allowed. */
    public int pageSize(int fallback) {
        long asked = wholeQuery("limit", fallback);
        if (asked == 0) {
            throw new InputException("limit", "0 cannot be used; give a whole number from 1 up");
        }
        return (int) Math.min(asked, limits.pageSize());
    }

    public byte[] body() throws IOException {
        return body(limits.bodyBytes(), "maxBodyBytes");
    }

    public byte[] shopBody() throws IOException {
        return body(limits.shopBytes(), "maxShopBytes");
    }

    /** The body as a JSON object with exactly these fields. */
    public JsonNode fields(String... names) throws IOException {
        return Json.fields(body(), names);
    }

    /** Takes the response over, for a handler that answers {@link Reply#STREAMING}. */
    public AsyncContext stream(String mediaType) {
        response.setContentType(mediaType);
        response.setHeader("X-Accel-Buffering", "no");
        AsyncContext context = request.startAsync();
        context.setTimeout(0);
        return context;
    }

    /** @throws InputException naming the place, unless the text is a whole number from 0 up */
    public static long whole(String place, String text) {
        if (!text.matches("\\d{1,18}")) {
            throw new InputException(
                    place, "\"" + text + "\" cannot be used; give a whole number that is not negative");
        }
        return Long.parseLong(text);
    }

    public static String decoded(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new InputException("address", "\"" + text + "\" is not percent-encoded; write % as %25");
        }
    }

    private byte[] body(int most, String setting) throws IOException {
        if (request.getContentLengthLong() <= most) {
            byte[] body = request.getInputStream().readNBytes(most + 1);
            if (body.length <= most) {
                return body;
            }
        }
        throw new HttpProblem(
                413,
                "The body is larger than " + most + " bytes. Send less at once, or raise " + HttpLimits.PREFIX + setting
                        + ".");
    }
}
