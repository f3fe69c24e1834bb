package dev.replan.service;

import dev.replan.api.live.PlanListener;
import dev.replan.api.live.ShopView;
import dev.replan.api.live.Subscription;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Passes revisions to listeners, each on its own thread and with a backlog of at most one revision a shop. */
final class Listeners {
    private static final Logger LOG = LoggerFactory.getLogger(Listeners.class);

    private final ExecutorService threads;
    private final List<Mailbox> mailboxes = new CopyOnWriteArrayList<>();
    private final Map<String, ShopView> inForce = new HashMap<>();

    Listeners(ExecutorService threads) {
        this.threads = threads;
    }

    synchronized Subscription add(PlanListener listener) {
        Mailbox mailbox = new Mailbox(listener);
        mailboxes.add(mailbox);
        inForce.forEach((shop, view) -> mailbox.post(shop, Optional.of(view)));
        return mailbox;
    }

    synchronized void published(String shop, ShopView view) {
        inForce.put(shop, view);
        mailboxes.forEach(mailbox -> mailbox.post(shop, Optional.of(view)));
    }

    synchronized void deleted(String shop) {
        inForce.remove(shop);
        mailboxes.forEach(mailbox -> mailbox.post(shop, Optional.empty()));
    }

    /** Another instance now speaks for the shop. */
    synchronized void forget(String shop) {
        inForce.remove(shop);
    }

    private final class Mailbox implements Subscription {
        private final PlanListener listener;
        private final Set<String> deleted = new LinkedHashSet<>();
        private final Map<String, ShopView> waiting = new LinkedHashMap<>();
        private @Nullable Future<?> delivery;
        private boolean closed;
        private boolean failing;

        Mailbox(PlanListener listener) {
            this.listener = listener;
        }

        synchronized void post(String shop, Optional<ShopView> view) {
            if (view.isPresent()) {
                waiting.put(shop, view.get());
            } else {
                waiting.remove(shop);
                deleted.add(shop);
            }
            if (delivery == null && !closed && !threads.isShutdown()) {
                delivery = threads.submit(this::deliver);
            }
        }

        private void deliver() {
            for (Runnable call = next(); call != null; call = next()) {
                try {
                    call.run();
                    failing = false;
                } catch (Exception | Error e) {
                    if (!failing) {
                        LOG.warn(
                                "The plan listener {} failed",
                                listener.getClass().getName(),
                                e);
                    }
                    failing = true;
                }
            }
        }

        private synchronized @Nullable Runnable next() {
            if (closed || (deleted.isEmpty() && waiting.isEmpty())) {
                delivery = null;
                return null;
            }
            if (!deleted.isEmpty()) {
                String shop = deleted.iterator().next();
                deleted.remove(shop);
                return () -> listener.deleted(shop);
            }
            String shop = waiting.keySet().iterator().next();
            ShopView view = Objects.requireNonNull(waiting.remove(shop));
            return () -> listener.published(shop, view);
        }

        @Override
        public synchronized void close() {
            closed = true;
            mailboxes.remove(this);
            waiting.clear();
            if (delivery != null) {
                delivery.cancel(true);
            }
        }
    }
}
