package dev.replan.web;

import dev.replan.api.live.Subscription;
import dev.replan.api.live.UnavailableException;
import dev.replan.api.store.StoreException;
import dev.replan.web.auth.Tokens;
import dev.replan.web.http.ApiServlet;
import dev.replan.web.http.Gate;
import dev.replan.web.http.HttpLimits;
import dev.replan.web.http.Router;
import dev.replan.web.metrics.Metrics;
import dev.replan.web.routes.Routes;
import dev.replan.web.stream.Streams;
import jakarta.servlet.Servlet;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The API and the board, put together. */
final class WebApplication implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebApplication.class);
    private static final int TOKEN_REFRESH_SECONDS = 2;

    private final Tokens tokens;
    private final Streams streams;
    private final Subscription subscription;
    private final ApiServlet api;
    private final Consumer<String> firstToken;
    private final ScheduledExecutorService refresher = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "replan-tokens");
        thread.setDaemon(true);
        return thread;
    });
    private boolean administered;

    /** @param firstToken is given the administrator's token, if one has to be generated */
    WebApplication(Services services, HttpLimits limits, Optional<String> adminToken, Consumer<String> firstToken) {
        this.firstToken = firstToken;
        tokens = new Tokens(services.shops()::values, adminToken);
        streams = new Streams(services.shops(), limits);
        subscription = services.shops().subscribe(streams);
        Metrics metrics = new Metrics(services, streams);
        api = new ApiServlet(
                new Router(Routes.all(services, tokens, streams, metrics)), new Gate(tokens, limits), limits, metrics);
        readTokens();
        refresher.scheduleWithFixedDelay(
                this::readTokens, TOKEN_REFRESH_SECONDS, TOKEN_REFRESH_SECONDS, TimeUnit.SECONDS);
    }

    Servlet api() {
        return api;
    }

    @Override
    public void close() {
        refresher.shutdownNow();
        subscription.close();
        streams.close();
    }

    private void readTokens() {
        try {
            if (administered) {
                tokens.refresh();
            } else {
                tokens.issueFirst().ifPresent(firstToken);
                administered = true;
            }
        } catch (UnavailableException | StoreException lost) {
            LOG.debug("The tokens last read stay in force until the store is back", lost);
        } catch (RuntimeException unexpected) {
            LOG.warn("The tokens could not be read", unexpected);
        }
    }
}
