package dev.replan.web.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.api.live.ConflictException;
import dev.replan.api.live.NotFoundException;
import dev.replan.api.live.UnavailableException;
import dev.replan.api.store.StoreException;
import dev.replan.model.Fault;
import dev.replan.model.InputException;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A refusal, answered as RFC 9457 problem details. */
public final class HttpProblem extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(HttpProblem.class);
    private static final int FAULTS_LISTED = 1000;
    private static final Map<Integer, String> TITLES = Map.of(
            400, "Bad Request",
            401, "Unauthorized",
            403, "Forbidden",
            404, "Not Found",
            405, "Method Not Allowed",
            409, "Conflict",
            413, "Content Too Large",
            429, "Too Many Requests",
            500, "Internal Server Error",
            503, "Service Unavailable");

    private final int status;
    private final transient Map<String, String> headers;

    public HttpProblem(int status, String detail) {
        this(status, detail, Map.of());
    }

    public HttpProblem(int status, String detail, Map<String, String> headers) {
        super(detail, null, false, false);
        this.status = status;
        this.headers = headers;
    }

    /** The answer to whatever a route threw. What was not foreseen is logged, and not shown. */
    static Reply answer(RuntimeException thrown, String path) {
        String detail = String.valueOf(thrown.getMessage());
        if (thrown instanceof HttpProblem problem) {
            Reply reply = reply(problem.status, detail, path, List.of());
            problem.headers.forEach(reply::header);
            return reply;
        } else if (thrown instanceof InputException input) {
            return reply(400, detail, path, input.faults());
        } else if (thrown instanceof NotFoundException) {
            return reply(404, detail, path, List.of());
        } else if (thrown instanceof ConflictException) {
            return reply(409, detail, path, List.of());
        } else if (thrown instanceof UnavailableException || thrown instanceof StoreException) {
            return reply(503, detail, path, List.of()).header("Retry-After", "1");
        }
        LOG.error("The request for {} failed", path, thrown);
        return reply(500, "The service failed to answer. Its log has the cause.", path, List.of());
    }

    private static Reply reply(int status, String detail, String path, List<Fault> faults) {
        ObjectNode problem = Json.object()
                .put("type", "about:blank")
                .put("title", TITLES.get(status))
                .put("status", status)
                .put("detail", detail)
                .put("instance", path);
        if (!faults.isEmpty()) {
            List<Fault> listed = faults.subList(0, Math.min(faults.size(), FAULTS_LISTED));
            problem.set(
                    "faults",
                    Json.array(
                            listed,
                            fault -> Json.object().put("place", fault.place()).put("message", fault.message())));
        }
        return new Reply(status, "application/problem+json", Json.bytes(problem));
    }
}
