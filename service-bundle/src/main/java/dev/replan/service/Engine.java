package dev.replan.service;

import dev.replan.api.format.StoredJson;
import dev.replan.api.live.EventSource;
import dev.replan.api.live.Health;
import dev.replan.api.live.LiveShop;
import dev.replan.api.live.PlanListener;
import dev.replan.api.live.Shops;
import dev.replan.api.live.Subscription;
import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.store.SharedValues;
import dev.replan.api.store.Store;
import dev.replan.model.InputException;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The live service without a framework. It takes the store over, and closes it. */
public final class Engine implements Shops, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Engine.class);
    private static final Pattern SHOP_ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private final Store store;
    private final Services services;
    private final Claims claims;
    private final SettingsFiles files = new SettingsFiles();
    private final Sources sources = new Sources();
    private final ScheduledExecutorService beats = Executors.newScheduledThreadPool(2, daemons("replan-beat"));

    /** Starts the engine, and returns when the stored shops that have no other writer run. */
    public Engine(Store store, Monitor monitor, Scheduler scheduler, StoredJson json, EngineOptions options) {
        this.store = store;
        ExecutorService threads = Executors.newCachedThreadPool(daemons("replan-worker"));
        services = new Services(monitor, scheduler, json, options, threads, new Listeners(threads));
        claims = new Claims(store, services);
        claims.renew();
        everyBeat(claims::renew);
        everyBeat(() -> claims.writable().forEach(shop -> {
            shop.tickIfDue();
            files.apply(shop);
        }));
    }

    private static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            thread.setContextClassLoader(Engine.class.getClassLoader());
            return thread;
        };
    }

    private void everyBeat(Runnable work) {
        long millis = services.options().beat().toMillis();
        Runnable guarded = () -> {
            try {
                work.run();
            } catch (RuntimeException | Error e) {
                LOG.error("Periodic work failed, and will be tried again", e);
            }
        };
        beats.scheduleWithFixedDelay(guarded, millis, millis, TimeUnit.MILLISECONDS);
    }

    @Override
    public List<String> ids() {
        return claims.ids();
    }

    @Override
    public LiveShop shop(String id) {
        return claims.get(id);
    }

    @Override
    public LiveShop create(String id, Shop shop, Map<String, String> settings) {
        return claims.create(id, Ledgers.first(services, id, shop, admit(id, settings), null));
    }

    @Override
    public LiveShop create(String id, Shop shop, Map<String, String> settings, Plan plan) {
        return claims.create(id, Ledgers.first(services, id, shop, admit(id, settings), plan));
    }

    /** Refuses what can be refused before the time is spent on a first plan. */
    private ShopSettings admit(String id, Map<String, String> given) {
        if (!SHOP_ID.matcher(id).matches()) {
            throw new InputException(
                    "shop id",
                    "\"" + id + "\" cannot be used; give up to 64 letters, digits, dots, dashes and underscores,"
                            + " beginning with a letter or digit");
        }
        if (claims.ids().contains(id)) {
            throw Claims.exists(id);
        }
        ShopSettings settings = files.initial(id, this::validate).with(given);
        validate(settings);
        return settings;
    }

    private void validate(ShopSettings settings) {
        if (!settings.own().isEmpty()) {
            services.scheduler().validate(settings.policy(services.options().defaults()));
        }
    }

    @Override
    public void delete(String id) {
        claims.delete(id);
    }

    @Override
    public Subscription subscribe(PlanListener listener) {
        return services.listeners().add(listener);
    }

    /** Runs an event source until the subscription is closed. */
    public Subscription run(EventSource source) {
        return sources.start(source, this);
    }

    /** Gives a shop the settings of its configuration, now or once it exists. Empty settings undo them. */
    public void configure(String shop, Map<String, String> settings) {
        files.put(shop, settings);
    }

    @Override
    public Health health() {
        return claims.report(Stream.concat(files.warnings().stream(), sources.warnings().stream())
                .toList());
    }

    @Override
    public SharedValues values() {
        return new Outage.Values(store.values());
    }

    @Override
    public void close() {
        sources.close();
        beats.shutdown();
        claims.close();
        services.threads().shutdownNow();
        store.close();
    }
}
