package dev.replan.service;

import dev.replan.api.live.ConflictException;
import dev.replan.api.live.Health;
import dev.replan.api.live.NotFoundException;
import dev.replan.api.live.UnavailableException;
import dev.replan.api.store.Journal;
import dev.replan.api.store.Store;
import dev.replan.api.store.StoreException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Which shops this instance writes. At every beat it renews its locks and claims each shop that has no writer. That one
 * step is the start, the recovery from a lost store and the takeover from another instance.
 */
final class Claims {
    private static final Logger LOG = LoggerFactory.getLogger(Claims.class);
    private static final Duration RETRY_DAMAGED = Duration.ofSeconds(10);

    private final Store store;
    private final Services services;
    private final Map<String, RunningShop> running = new ConcurrentHashMap<>();
    private final Map<String, Damage> damaged = new ConcurrentHashMap<>();
    private final Set<String> known = ConcurrentHashMap.newKeySet();
    private volatile @Nullable String storeFault;
    private boolean closed;

    private record Damage(String message, long retryNanos) {}

    record Report(Optional<String> storeFault, Map<String, Health.Role> shops, List<String> warnings)
            implements Health {}

    Claims(Store store, Services services) {
        this.store = store;
        this.services = services;
    }

    List<String> ids() {
        return known.stream().sorted().toList();
    }

    Collection<RunningShop> writable() {
        return running.values().stream().filter(shop -> shop.outage().isEmpty()).toList();
    }

    RunningShop get(String id) {
        RunningShop shop = running.get(id);
        if (shop != null) {
            return shop;
        }
        Damage damage = damaged.get(id);
        if (damage != null) {
            throw new UnavailableException(damage.message());
        }
        List<String> stored = Outage.guard(store::shops);
        if (stored.contains(id)) {
            throw new UnavailableException(
                    "Another instance writes shop " + id + ", and this one stands by. Send the request to that one");
        }
        throw new NotFoundException("There is no shop " + id + ". Create it first, or check the id");
    }

    synchronized RunningShop create(String id, Ledger ledger) {
        if (closed) {
            throw new UnavailableException("The service is stopping. Send the request again when it is back");
        }
        Journal journal =
                Outage.guard(() -> store.create(id, ledger.firstBatch())).orElseThrow(() -> exists(id));
        RunningShop shop = new RunningShop(id, services, ledger, journal);
        running.put(id, shop);
        known.add(id);
        return shop;
    }

    static ConflictException exists(String id) {
        return new ConflictException("Shop " + id + " exists. Change it with events, or delete it first");
    }

    synchronized void delete(String id) {
        Outage.guard(() -> {
            if (damaged.containsKey(id)) {
                try (Journal journal = store.claim(id).orElseThrow(() -> exists(id))) {
                    journal.delete();
                }
            } else {
                get(id).delete();
            }
            return true;
        });
        running.remove(id);
        damaged.remove(id);
        known.remove(id);
        services.listeners().deleted(id);
    }

    synchronized void renew() {
        if (closed) {
            return;
        }
        try {
            store.heartbeat();
            List<String> stored = store.shops();
            known.addAll(stored);
            List.copyOf(known).forEach(this::claimIfFree);
            known.retainAll(new HashSet<>(stored));
            damaged.keySet().retainAll(known);
            if (storeFault != null) {
                LOG.info("The store is back");
            }
            storeFault = null;
        } catch (StoreException e) {
            if (storeFault == null) {
                LOG.error("{}. Changes are refused until it is back", e.getMessage());
            }
            storeFault = e.getMessage();
        }
    }

    private void claimIfFree(String id) {
        RunningShop present = running.get(id);
        if (present != null) {
            Optional<String> outage = present.outage();
            if (outage.isEmpty()) {
                return;
            }
            present.close(outage.get());
        }
        Damage damage = damaged.get(id);
        if (damage != null && System.nanoTime() - damage.retryNanos() < 0) {
            return;
        }
        Optional<Journal> journal = store.claim(id);
        if (journal.isPresent()) {
            load(id, journal.get());
            // Loading many large shops must not let the locks lapse.
            store.heartbeat();
        } else {
            running.remove(id);
            damaged.remove(id);
            services.listeners().forget(id);
        }
    }

    private void load(String id, Journal journal) {
        try {
            Ledger ledger = Ledgers.restore(services, id, journal);
            running.put(id, new RunningShop(id, services, ledger, journal));
            damaged.remove(id);
            LOG.info(
                    "Shop {} runs from revision {} and event {}",
                    id,
                    running.get(id).view().number(),
                    ledger.lastEvent());
        } catch (RuntimeException e) {
            journal.close();
            // Where the whole store is lost, this throws; otherwise only this shop is at fault.
            store.shops();
            String message = "Shop " + id + " cannot be loaded: " + e.getMessage();
            if (damaged.put(id, new Damage(message, System.nanoTime() + RETRY_DAMAGED.toNanos())) == null) {
                LOG.error("Shop {} cannot be loaded", id, e);
            }
        }
    }

    Report report(List<String> otherWarnings) {
        Optional<String> fault = Optional.ofNullable(storeFault);
        Map<String, Health.Role> roles = new TreeMap<>();
        List<String> warnings = new ArrayList<>(otherWarnings);
        damaged.values().forEach(damage -> warnings.add(damage.message()));
        for (String id : known) {
            RunningShop shop = running.get(id);
            if (shop == null) {
                roles.put(id, damaged.containsKey(id) ? Health.Role.RECOVERING : Health.Role.STANDBY);
            } else {
                roles.put(id, shop.outage().isEmpty() ? Health.Role.ACTIVE : Health.Role.RECOVERING);
                fault = fault.or(shop::outage);
                shop.warning().ifPresent(warnings::add);
            }
        }
        return new Report(fault, roles, warnings);
    }

    synchronized void close() {
        closed = true;
        running.values().forEach(shop -> shop.close("The service is stopping. Send it again when it is back"));
    }
}
