package dev.replan.web.http;

import dev.replan.web.auth.Identity;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a request through router, gate and handler, and answers whatever goes wrong as problem details. */
public final class ApiServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(ApiServlet.class);

    private final transient Router router;
    private final transient Gate gate;
    private final transient HttpLimits limits;
    private final transient Observer observer;

    public ApiServlet(Router router, Gate gate, HttpLimits limits, Observer observer) {
        this.router = router;
        this.gate = gate;
        this.limits = limits;
        this.observer = observer;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) {
        long began = System.nanoTime();
        String path = request.getRequestURI().substring(request.getContextPath().length());
        SecurityHeaders.addTo(response);
        response.setHeader("Cache-Control", "no-store");
        String routeName = "none";
        try {
            Reply reply;
            try {
                Router.Match match = router.find(request.getMethod(), path);
                Route route = match.route();
                routeName = route.method() + " " + route.path();
                Optional<Identity> caller =
                        route.role().map(role -> gate.admit(request.getHeader("Authorization"), role));
                reply = route.handler().handle(new Call(request, response, match.variables(), caller, limits));
            } catch (RuntimeException refused) {
                reply = HttpProblem.answer(refused, path);
                discardBody(request, response);
            }
            observer.answered(routeName, reply.status(), System.nanoTime() - began);
            if (reply != Reply.STREAMING) {
                reply.send(request, response);
            }
        } catch (IOException gone) {
            LOG.debug("The client of {} went away", path, gone);
            response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
        }
    }

    /**
     * Many clients read no answer until they have sent everything, and would see a reset instead of the refusal. So a
     * body of ordinary size is read to its end; after any other the connection is closed.
     */
    private void discardBody(HttpServletRequest request, HttpServletResponse response) throws IOException {
        long most = 2L * limits.shopBytes();
        if (request.getHeader("Expect") == null && request.getContentLengthLong() <= most) {
            InputStream body = request.getInputStream();
            byte[] buffer = new byte[8192];
            for (long read = 0; read <= most; read += buffer.length) {
                if (body.readNBytes(buffer, 0, buffer.length) < buffer.length) {
                    return;
                }
            }
        }
        response.setHeader("Connection", "close");
    }

    /** Hears of each answer. */
    @FunctionalInterface
    public interface Observer {
        void answered(String route, int status, long nanos);
    }
}
