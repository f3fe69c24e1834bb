package dev.replan.browser.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;

/** An HTTP response. */
public record Answer(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public String text() {
        return new String(response.body(), UTF_8);
    }

    public JsonNode json() {
        return Client.parse(text());
    }

    /** The body, which must have come with this status. */
    public JsonNode expect(int status) {
        assertThat(status()).as("%s: %s", response.request(), text()).isEqualTo(status);
        return json();
    }
}
