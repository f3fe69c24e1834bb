package dev.replan.web.routes;

import dev.replan.web.Services;
import dev.replan.web.auth.Tokens;
import dev.replan.web.http.Route;
import dev.replan.web.metrics.Metrics;
import dev.replan.web.stream.Streams;
import java.util.List;
import java.util.stream.Stream;

/** Every route of the service. */
public final class Routes {
    private Routes() {}

    public static List<Route> all(Services services, Tokens tokens, Streams streams, Metrics metrics) {
        return Stream.of(
                        new EventRoutes(services).routes(),
                        new PlanRoutes(services).routes(),
                        new HistoryRoutes(services, tokens, streams).routes(),
                        new StateRoutes(services).routes(),
                        new QuoteRoutes(services).routes(),
                        new ShopRoutes(services).routes(),
                        new StrategyRoutes(services).routes(),
                        new TokenRoutes(tokens).routes(),
                        new OperationsRoutes(services, metrics).routes())
                .flatMap(List::stream)
                .toList();
    }
}
