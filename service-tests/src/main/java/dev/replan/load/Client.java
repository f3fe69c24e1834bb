package dev.replan.load;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Calls one service's API as its administrator. */
public record Client(String address) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PATIENCE_MILLIS = 120_000;
    private static final int FIRST_ERROR = 400;

    /** A response. */
    public record Reply(int status, String body) {
        public JsonNode json() throws IOException {
            return JSON.readTree(body);
        }

        /** Returns this reply if it has the status, and throws otherwise. */
        public Reply require(int expected) throws IOException {
            if (status != expected) {
                throw new IOException("Expected status " + expected + ", but got " + status + ": " + body);
            }
            return this;
        }
    }

    public Reply get(String path) throws IOException {
        return send("GET", path, "");
    }

    /** Returns the JSON of a route that must answer 200. */
    public JsonNode read(String path) throws IOException {
        return get(path).require(HttpURLConnection.HTTP_OK).json();
    }

    public Reply send(String method, String path, String body) throws IOException {
        URI uri = URI.create(address + (path.equals("/health") ? "" : "/api/v1") + path);
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
        connection.setRequestMethod(method);
        connection.setReadTimeout(PATIENCE_MILLIS);
        connection.setRequestProperty("Authorization", "Bearer " + Server.TOKEN);
        if (!body.isEmpty()) {
            connection.setRequestProperty("Content-Type", "application/json");
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body.getBytes(StandardCharsets.UTF_8));
            }
        }
        int status = connection.getResponseCode();
        try (InputStream in = status < FIRST_ERROR ? connection.getInputStream() : connection.getErrorStream()) {
            return new Reply(status, in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** Returns the ids of all of a shop's events, in the order of the log. */
    public List<String> eventIds(String shop) throws IOException {
        List<String> ids = new ArrayList<>();
        int before = -1;
        while (ids.size() > before) {
            before = ids.size();
            read("/shops/" + shop + "/events?limit=1000&after=" + before)
                    .path("events")
                    .forEach(event -> ids.add(event.path("id").asText()));
        }
        return ids;
    }
}
