package dev.replan.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** An answer to a request. */
public final class Reply {
    public static final String JSON = "application/json";
    /** For a handler that has taken the response over. */
    public static final Reply STREAMING = new Reply(200, "", new byte[0]);

    private static final int COMPRESSED_FROM = 16 * 1024;

    private final int status;
    private final String mediaType;
    private final byte[] body;
    private final Map<String, String> headers = new LinkedHashMap<>();

    public Reply(int status, String mediaType, byte[] body) {
        this.status = status;
        this.mediaType = mediaType;
        this.body = body;
    }

    public static Reply ok(JsonNode json) {
        return json(200, json);
    }

    /** JSON that is written already. */
    public static Reply ok(String json) {
        return new Reply(200, JSON, json.getBytes(UTF_8));
    }

    public static Reply json(int status, JsonNode json) {
        return new Reply(status, JSON, Json.bytes(json));
    }

    public static Reply noContent() {
        return new Reply(204, "", new byte[0]);
    }

    /** A download. Whatever in the name could end the header's quotes is replaced. */
    public static Reply file(String name, String mediaType, byte[] content) {
        String disposition = "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"";
        return new Reply(200, mediaType, content).header("Content-Disposition", disposition);
    }

    public Reply header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    int status() {
        return status;
    }

    void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setStatus(status);
        headers.forEach(response::setHeader);
        if (mediaType.isEmpty()) {
            return;
        }
        response.setContentType(mediaType);
        byte[] sent = body;
        if (body.length >= COMPRESSED_FROM && mediaType.equals(JSON) && acceptsGzip(request)) {
            sent = compressed();
            response.setHeader("Content-Encoding", "gzip");
            response.setHeader("Vary", "Accept-Encoding");
        }
        response.setContentLength(sent.length);
        response.getOutputStream().write(sent);
    }

    private static boolean acceptsGzip(HttpServletRequest request) {
        String accepted = request.getHeader("Accept-Encoding");
        return accepted != null
                && Stream.of(accepted.split(",")).map(String::strip).anyMatch("gzip"::equals);
    }

    private byte[] compressed() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(body.length / 4);
        try (OutputStream gzip = new FastGzip(packed)) {
            gzip.write(body);
        }
        return packed.toByteArray();
    }

    /** The cores are for the search, and the fastest level already shrinks a plan several times. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, 8192);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
