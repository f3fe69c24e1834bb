package dev.replan.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.replan.model.InputException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;

/** Calls the service's API. A call that the service cannot take just now is repeated, which event ids make safe. */
final class HttpApi {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final Set<Integer> TRY_AGAIN = Set.of(429, 503);
    private static final int MOST_TRIES = 30;
    private static final long PAUSE_MILLIS = 1000;

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    private final String root;
    private final String token;
    private boolean reached;

    HttpApi(URI service, String token) {
        root = service.toString().replaceAll("/+$", "");
        this.token = token;
    }

    JsonNode json(String path) throws InterruptedException {
        try {
            return JSON.readTree(call("GET", path, ""));
        } catch (IOException e) {
            throw failure("--url", "its answer is not JSON; give the address that replan serve prints", e);
        }
    }

    /** Takes a path under {@code /api/v1}, and returns the body of the answer. */
    byte[] call(String method, String path, String body) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(root + "/api/v1" + path))
                .timeout(TIMEOUT)
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        for (int tries = 1; ; tries++) {
            try {
                HttpResponse<byte[]> response = client.send(request, HttpResponse.BodyHandlers.ofByteArray());
                reached = true;
                if (response.statusCode() / 100 == 2) {
                    return response.body();
                }
                if (!TRY_AGAIN.contains(response.statusCode()) || tries == MOST_TRIES) {
                    throw new InputException(method + " " + request.uri(), problem(response));
                }
            } catch (IOException e) {
                // A service that has answered before may be restarting.
                if (!reached || tries == MOST_TRIES) {
                    throw failure("--url", "it does not answer; start replan serve, or give its address", e);
                }
            }
            Thread.sleep(PAUSE_MILLIS);
        }
    }

    private static String problem(HttpResponse<byte[]> response) {
        String status = "the service answered " + response.statusCode();
        try {
            return status + ": " + JSON.readTree(response.body()).path("detail").asText("it gave no reason");
        } catch (IOException notJson) {
            return status + "; give the address that replan serve prints";
        }
    }

    private InputException failure(String option, String message, IOException cause) {
        InputException failure = new InputException(option + " " + root, message);
        failure.initCause(cause);
        return failure;
    }
}
