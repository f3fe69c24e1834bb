package dev.replan.web.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the board's files from the bundle. They hold no data, so they need no token. */
public final class BoardServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final Pattern FILE = Pattern.compile("(?:/[a-z-]+)+\\.(html|css|js|svg)");
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "html", "text/html;charset=utf-8",
            "css", "text/css;charset=utf-8",
            "js", "text/javascript;charset=utf-8",
            "svg", "image/svg+xml");

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = request.getRequestURI().substring(request.getContextPath().length());
        SecurityHeaders.addTo(response);
        Reply reply;
        try {
            reply = file(path.equals("/") ? "/index.html" : path, request);
        } catch (HttpProblem refused) {
            reply = HttpProblem.answer(refused, path);
        }
        reply.send(request, response);
    }

    private static Reply file(String path, HttpServletRequest request) throws IOException {
        Matcher name = FILE.matcher(path);
        try (InputStream file = name.matches() ? BoardServlet.class.getResourceAsStream("/board" + path) : null) {
            if (file == null) {
                throw new HttpProblem(
                        404, "There is nothing here. The board is at /, and the API under " + Route.API + ".");
            }
            if (!Set.of("GET", "HEAD").contains(request.getMethod())) {
                throw new HttpProblem(405, "The board's files can only be read.", Map.of("Allow", "GET, HEAD"));
            }
            byte[] content = file.readAllBytes();
            String tag = "\"" + UUID.nameUUIDFromBytes(content) + "\"";
            Reply reply = tag.equals(request.getHeader("If-None-Match"))
                    ? new Reply(304, "", new byte[0])
                    : new Reply(200, Objects.requireNonNull(MEDIA_TYPES.get(name.group(1))), content);
            return reply.header("ETag", tag).header("Cache-Control", "no-cache");
        }
    }
}
