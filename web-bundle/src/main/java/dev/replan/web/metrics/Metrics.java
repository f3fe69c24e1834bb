package dev.replan.web.metrics;

import dev.replan.api.live.Counter;
import dev.replan.api.live.LiveShop;
import dev.replan.api.live.NotFoundException;
import dev.replan.api.live.ShopView;
import dev.replan.api.live.UnavailableException;
import dev.replan.api.schedule.StrategyInfo;
import dev.replan.web.Services;
import dev.replan.web.http.ApiServlet;
import dev.replan.web.http.Reply;
import dev.replan.web.stream.Streams;
import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The service's metrics. All but the requests are read when they are scraped. */
public final class Metrics implements ApiServlet.Observer {
    private static final Logger LOG = LoggerFactory.getLogger(Metrics.class);

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Services services;
    private final Histogram requests = Histogram.builder()
            .name("replan_http_request_seconds")
            .help("Time to answer a request")
            .labelNames("route", "status")
            .classicOnly()
            .classicUpperBounds(0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10)
            .withoutExemplars()
            .register(registry);

    public Metrics(Services services, Streams streams) {
        this.services = services;
        Runtime jvm = Runtime.getRuntime();
        gauge(
                "store_up",
                "1 while the store takes writes",
                () -> services.shops().health().storeFault().isEmpty() ? 1 : 0);
        gauge(
                "plugins_not_running",
                "Jars in the plugins folder that do not run",
                () -> services.brokenPlugins().size());
        gauge("event_streams", "Open event streams", streams::count);
        gauge("heap_used_bytes", "Java heap in use", () -> jvm.totalMemory() - jvm.freeMemory());
        gauge("heap_limit_bytes", "The most Java heap that may be used", jvm::maxMemory);
        planGauge("revision", "The revision in force", ShopView::number);
        planGauge(
                "sigma",
                "The disturbance at the last decision",
                view -> view.revision().sigma());
        planGauge(
                "decision_seconds",
                "Time taken by the last decision",
                view -> view.revision().millis() / 1000);
        planGauge(
                "tardiness_seconds",
                "Weighted lateness of orders that are not urgent",
                view -> view.revision().figures().tardiness());
        planGauge(
                "urgent_lateness_seconds",
                "Weighted lateness of urgent orders",
                view -> view.revision().figures().urgentLateness());
        planGauge(
                "planned_operations",
                "Rows of the plan",
                view -> view.revision().plan().rows().size());
        planGauge(
                "blocked_operations",
                "Work that waits for a repair",
                view -> view.revision().plan().blocked().size());
        strategyGauge("suspended", "1 while a strategy is suspended", strategy -> strategy.suspended() ? 1 : 0);
        strategyGauge("failures", "Failures of a strategy since it was installed", StrategyInfo::failures);
        Stream.of(Counter.values()).forEach(this::shopCounter);
    }

    @Override
    public void answered(String route, int status, long nanos) {
        requests.labelValues(route, Integer.toString(status)).observe(nanos / 1e9);
    }

    public Reply scrape() throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, registry.scrape());
        return new Reply(200, PrometheusTextFormatWriter.CONTENT_TYPE, text.toByteArray());
    }

    private void gauge(String name, String help, DoubleSupplier value) {
        gauge(name, help).callback(sample -> sample.call(value.getAsDouble())).register(registry);
    }

    private void planGauge(String name, String help, ToDoubleFunction<ShopView> value) {
        gauge(name, help)
                .labelNames("shop")
                .callback(sample -> eachShop(shop -> sample.call(value.applyAsDouble(shop.view()), shop.id())))
                .register(registry);
    }

    private void strategyGauge(String name, String help, ToDoubleFunction<StrategyInfo> value) {
        gauge("strategy_" + name, help)
                .labelNames("strategy")
                .callback(sample -> services.scheduler()
                        .strategies()
                        .forEach(strategy -> sample.call(value.applyAsDouble(strategy), strategy.name())))
                .register(registry);
    }

    private void shopCounter(Counter counter) {
        String name = counter.name().toLowerCase(Locale.ROOT);
        CounterWithCallback.builder()
                .name("replan_" + name + "_total")
                .help("Count of " + name.replace('_', ' ') + " since this instance began to write the shop")
                .labelNames("shop")
                .callback(sample -> eachShop(shop -> sample.call(shop.counters().getOrDefault(counter, 0L), shop.id())))
                .register(registry);
    }

    private static GaugeWithCallback.Builder gauge(String name, String help) {
        return GaugeWithCallback.builder().name("replan_" + name).help(help);
    }

    private void eachShop(Consumer<LiveShop> read) {
        for (String id : services.shops().health().shops().keySet()) {
            try {
                read.accept(services.shops().shop(id));
            } catch (UnavailableException | NotFoundException elsewhere) {
                LOG.debug("This instance has no figures for {}", id, elsewhere);
            }
        }
    }
}
