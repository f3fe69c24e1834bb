package dev.replan.web.stream;

import dev.replan.api.live.PlanListener;
import dev.replan.api.live.ShopView;
import dev.replan.api.live.Shops;
import dev.replan.web.http.Call;
import dev.replan.web.http.HttpLimits;
import dev.replan.web.http.HttpProblem;
import dev.replan.web.http.Reply;
import java.io.IOException;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All open event streams. Publishing a revision only wakes them; two threads of their own do the writing. */
public final class Streams implements PlanListener, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Streams.class);
    private static final String MEDIA_TYPE = "text/event-stream";
    private static final int HEARTBEAT_SECONDS = 10;

    private final Shops shops;
    private final int most;
    private final Set<Client> clients = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService writers = Executors.newScheduledThreadPool(2, work -> {
        Thread thread = new Thread(work, "replan-event-stream");
        thread.setDaemon(true);
        return thread;
    });

    public Streams(Shops shops, HttpLimits limits) {
        this.shops = shops;
        this.most = limits.streams();
        writers.scheduleWithFixedDelay(
                () -> clients.forEach(Client::beat), HEARTBEAT_SECONDS, HEARTBEAT_SECONDS, TimeUnit.SECONDS);
    }

    /** @param allowed asked before each write, so that revoking a token ends its streams */
    public Reply open(Call call, String shop, OptionalLong lastSeen, BooleanSupplier allowed) throws IOException {
        ShopFeed feed = new ShopFeed(shops, shop);
        long first = RevisionStream.resumeAfter(lastSeen, feed.latest());
        if (call.head()) {
            return new Reply(200, MEDIA_TYPE, new byte[0]);
        }
        if (clients.size() >= most) {
            throw new HttpProblem(
                    429,
                    most + " streams are open. Close some, or raise " + HttpLimits.PREFIX + "maxStreams.",
                    Map.of("Retry-After", Integer.toString(HEARTBEAT_SECONDS)));
        }
        ServletOutlet outlet = new ServletOutlet(call.stream(MEDIA_TYPE));
        Client client = new Client(shop, outlet, new RevisionStream(outlet, feed, first), allowed);
        clients.add(client);
        outlet.listen(client::wake, client::close);
        return Reply.STREAMING;
    }

    public int count() {
        return clients.size();
    }

    @Override
    public void published(String shop, ShopView view) {
        clientsOf(shop).forEach(Client::wake);
    }

    @Override
    public void deleted(String shop) {
        clientsOf(shop).forEach(Client::close);
    }

    @Override
    public void close() {
        clients.forEach(Client::close);
        writers.shutdownNow();
    }

    private Stream<Client> clientsOf(String shop) {
        return clients.stream().filter(client -> client.shop.equals(shop));
    }

    private final class Client {
        private final String shop;
        private final Outlet outlet;
        private final RevisionStream stream;
        private final BooleanSupplier allowed;
        private final AtomicBoolean queued = new AtomicBoolean();

        Client(String shop, Outlet outlet, RevisionStream stream, BooleanSupplier allowed) {
            this.shop = shop;
            this.outlet = outlet;
            this.stream = stream;
            this.allowed = allowed;
        }

        void beat() {
            stream.askHeartbeat();
            wake();
        }

        void wake() {
            if (clients.contains(this) && queued.compareAndSet(false, true)) {
                writers.execute(this::write);
            }
        }

        /** Whatever goes wrong ends the stream; the client reconnects, and is then told why or resumes. */
        private void write() {
            queued.set(false);
            try {
                if (!allowed.getAsBoolean()) {
                    close();
                } else if (clients.contains(this) && stream.advance()) {
                    wake();
                }
            } catch (IOException | RuntimeException broken) {
                LOG.debug("A stream of {} ended", shop, broken);
                close();
            }
        }

        void close() {
            if (clients.remove(this)) {
                outlet.close();
            }
        }
    }
}
