package dev.replan.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Four senders that each send an event until it is acknowledged, and then never again. */
final class Senders implements AutoCloseable {
    private static final int SENDERS = 4;
    private static final int ORDER_EVERY = 25;

    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final AtomicInteger numbers = new AtomicInteger();
    private final ExecutorService threads = Executors.newFixedThreadPool(SENDERS);
    private final List<Future<Boolean>> running = new ArrayList<>();
    private volatile Server target;
    private volatile boolean finishing;

    Senders(Server first) {
        target = first;
        for (int i = 0; i < SENDERS; i++) {
            running.add(threads.submit(this::send));
        }
    }

    void turnTo(Server server) {
        target = server;
    }

    private boolean send() throws InterruptedException {
        while (!finishing) {
            int number = numbers.incrementAndGet();
            String id = (number % ORDER_EVERY == 0 ? "order-" : "status-") + number;
            while (!accepted(number % ORDER_EVERY == 0 ? Rig.arrival(id) : Rig.status(id))) {
                Thread.sleep(20);
            }
            acknowledged.add(id);
        }
        return true;
    }

    private boolean accepted(String event) {
        Server server = target;
        try {
            // The port of a dead server may be another program's by now.
            Client.Reply reply = server.isAlive() ? Rig.post(server, event) : new Client.Reply(503, "");
            assertThat(reply.status()).as(reply.body()).isIn(202, 429, 503);
            return reply.status() == 202;
        } catch (IOException killed) {
            return false;
        }
    }

    /** Returns in mid-stream, once so many more events have been acknowledged. */
    void awaitMore(int events) {
        int goal = acknowledged.size() + events;
        Rig.soon().until(() -> acknowledged.size() >= goal);
    }

    /** Stops, and checks that the log and the plan hold every acknowledged event exactly once. */
    int finishAndCheck() throws Exception {
        finishing = true;
        for (Future<Boolean> sender : running) {
            sender.get(Rig.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        }
        List<String> sent = acknowledged.stream().sorted().toList();
        assertThat(target.client().eventIds("cell").stream().sorted().toList()).isEqualTo(sent);
        List<String> orders =
                sent.stream().filter(id -> id.startsWith("order-")).toList();
        Rig.soon()
                .untilAsserted(() -> assertThat(Rig.plannedOrders(target))
                        .filteredOn(order -> !order.equals("J1"))
                        .containsExactlyInAnyOrderElementsOf(orders));
        return sent.size();
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
