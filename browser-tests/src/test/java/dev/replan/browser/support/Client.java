package dev.replan.browser.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.atomic.AtomicInteger;

/** Calls the API with one token. In JSON written here, ' stands for ". */
public final class Client {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final AtomicInteger SHOPS = new AtomicInteger();

    private final URI service;
    private final String token;
    private final HttpClient http;

    /** @param token empty for none */
    public Client(URI service, String token) {
        this(service, token, HTTP);
    }

    public Client(URI service, String token, HttpClient http) {
        this.http = http;
        this.service = service;
        this.token = token;
    }

    public static JsonNode parse(String json) {
        try {
            return MAPPER.readTree(json);
        } catch (JsonProcessingException malformed) {
            throw new AssertionError("not JSON: " + json, malformed);
        }
    }

    /** Three orders on a saw, a mill and a lathe in Shanghai. J2 cannot meet its due date. */
    public static byte[] cell() {
        try (InputStream file = Client.class.getResourceAsStream("/cell.json")) {
            return file.readAllBytes();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    public String token() {
        return token;
    }

    /** Creates a shop like {@link #cell()}, and returns its path. */
    public String newShop() {
        String path = "/shops/cell-" + SHOPS.incrementAndGet();
        send("PUT", path + "?iterations=2000&threads=1", cell()).expect(201);
        return path;
    }

    /** A client with a new token of a role. */
    public Client as(String role) {
        JsonNode issued = call("POST", "/tokens", "{'name': 'a " + role + "', 'role': '" + role + "'}")
                .expect(201);
        return new Client(service, issued.path("token").asText(), http);
    }

    public JsonNode get(String path) {
        return send("GET", path, new byte[0]).expect(200);
    }

    public Answer call(String method, String path, String json, String... headers) {
        return send(method, path, json.replace('\'', '"').getBytes(UTF_8), headers);
    }

    public Answer send(String method, String path, byte[] body, String... headers) {
        HttpRequest request = request(path, headers)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        return new Answer(
                http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()).join());
    }

    /** Opens a shop's event stream. */
    public EventStream stream(String shop, String... headers) {
        return new EventStream(
                http.sendAsync(request(shop + "/stream", headers).build(), HttpResponse.BodyHandlers.ofInputStream())
                        .join());
    }

    /** @param path under the API, or under the root when it begins with two slashes */
    private HttpRequest.Builder request(String path, String... headers) {
        URI address = URI.create(service + (path.startsWith("//") ? path.substring(1) : "/api/v1" + path));
        HttpRequest.Builder request = HttpRequest.newBuilder(address).timeout(Service.PATIENCE);
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        return headers.length == 0 ? request : request.headers(headers);
    }
}
