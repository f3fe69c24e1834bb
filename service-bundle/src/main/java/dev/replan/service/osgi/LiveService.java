package dev.replan.service.osgi;

import dev.replan.api.format.StoredJson;
import dev.replan.api.live.EventSource;
import dev.replan.api.live.PlanListener;
import dev.replan.api.live.Shops;
import dev.replan.api.live.Subscription;
import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.store.Stores;
import dev.replan.service.Engine;
import dev.replan.service.EngineOptions;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Opens the store that the framework's properties name, runs the engine on it, and binds plugins to the engine. */
@Component(immediate = true, service = LiveService.class)
public final class LiveService {
    /** The data folder. */
    public static final String DATA = "replan.data";
    /** The JDBC URL of a PostgreSQL database, in place of SQLite. */
    public static final String DATABASE = "replan.db";
    /** {@code wall} or {@code events}. */
    public static final String CLOCK = "replan.clock";
    /** Begins the name of each default of the shops' policies. */
    public static final String POLICY = "replan.policy.";
    /** The names of the defaults that are set, with commas between them. */
    public static final String POLICY_NAMES = "replan.policy";

    private final Engine engine;
    private final ServiceRegistration<Shops> registration;
    private final Map<PlanListener, Subscription> listeners = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<EventSource, Subscription> sources = Collections.synchronizedMap(new IdentityHashMap<>());

    @Activate
    public LiveService(
            BundleContext context,
            @Reference Stores stores,
            @Reference Monitor monitor,
            @Reference Scheduler scheduler,
            @Reference StoredJson json) {
        String data = context.getProperty(DATA);
        Path folder = data == null ? context.getDataFile("data").toPath() : Path.of(data);
        Policy defaults = defaults(context);
        EngineOptions options = "events".equals(context.getProperty(CLOCK))
                ? EngineOptions.eventClock(defaults)
                : EngineOptions.wallClock(defaults);
        engine = new Engine(stores.open(folder, context.getProperty(DATABASE)), monitor, scheduler, json, options);
        registration = context.registerService(Shops.class, engine, null);
    }

    private static Policy defaults(BundleContext context) {
        Map<String, String> settings = new HashMap<>();
        for (String name : Objects.requireNonNullElse(context.getProperty(POLICY_NAMES), "")
                .split(",", -1)) {
            String value = context.getProperty(POLICY + name);
            if (value != null) {
                settings.put(name, value);
            }
        }
        return PolicyText.read(Policy.DEFAULT, settings);
    }

    void configure(String shop, Map<String, String> settings) {
        engine.configure(shop, settings);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addListener(PlanListener listener) {
        listeners.put(listener, engine.subscribe(listener));
    }

    void removeListener(PlanListener listener) {
        Optional.ofNullable(listeners.remove(listener)).ifPresent(Subscription::close);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addSource(EventSource source) {
        sources.put(source, engine.run(source));
    }

    void removeSource(EventSource source) {
        Optional.ofNullable(sources.remove(source)).ifPresent(Subscription::close);
    }

    @Deactivate
    void stop() {
        registration.unregister();
        engine.close();
    }
}
