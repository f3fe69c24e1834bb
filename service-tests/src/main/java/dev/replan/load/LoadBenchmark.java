package dev.replan.load;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.replan.api.store.Batch;
import dev.replan.api.store.Journal;
import dev.replan.api.store.Store;
import dev.replan.api.store.StoredEvent;
import dev.replan.store.SqlStores;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Sends a service events over HTTP, one to a request, under the default policy, and prints a Markdown table. Run it in
 * the checkout: {@code java -jar service-tests/target/load.jar SHOP.json [EVENTS]}.
 */
public final class LoadBenchmark {
    private static final int SENDERS = 8;
    private static final int STAGES = 5;
    private static final Duration BARE = Duration.ofSeconds(2);
    private static final Pattern TOTAL = Pattern.compile("Total\\s+\\d+\\s+(\\d+)");

    private LoadBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 0 || !Files.isRegularFile(Path.of(arguments[0]))) {
            System.err.println("Give a JSON shop file, and optionally the number of events (default: 100000)");
            System.exit(2);
        }
        System.setProperty("http.maxConnections", Integer.toString(2 * SENDERS));
        int events = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100_000;
        Path folder = Files.createTempDirectory(Server.root().resolve("service-tests/target"), "load-");
        run(Files.readString(Path.of(arguments[0])), events, folder, System.out::print);
    }

    static void run(String shopText, int events, Path folder, Consumer<String> table) throws Exception {
        JsonNode shop = new ObjectMapper().readTree(shopText);
        Traffic traffic = new Traffic(shop);
        double bare = bareCommitRate(folder.resolve("bare"), traffic);
        table.accept(String.format(
                Locale.ROOT,
                "Bare commits of one event to SQLite: %.0f a second. Intake from %d senders:%n%n"
                        + "| Events | A second | Of the bare rate | Revisions | Plans read | Faults | Live heap, MB |%n"
                        + "|---:|---:|---:|---:|---:|---:|---:|%n",
                bare,
                SENDERS));
        ScheduledExecutorService threads = Executors.newScheduledThreadPool(SENDERS + 1);
        try (Server server = Server.start(
                folder, "-XX:+UseG1GC -Xmx512m", List.of("--set", "replan.web.requestsPerSecond=1000000"))) {
            Client client = server.client();
            client.send("PUT", "/shops/load", shopText).require(HttpURLConnection.HTTP_CREATED);
            PlanReader reader = new PlanReader(client, shop);
            Future<?> reading = threads.scheduleWithFixedDelay(reader, 0, 500, TimeUnit.MILLISECONDS);
            int each = events / STAGES;
            for (int stage = 0; stage < STAGES; stage++) {
                double rate = send(threads, client, traffic, stage * each, each);
                table.accept(String.format(
                        Locale.ROOT,
                        "| %,d | %.0f | %.2f | %d | %d | %d | %.1f |%n",
                        (stage + 1) * each,
                        rate,
                        rate / bare,
                        client.read("/shops/load/plan").path("revision").asLong(),
                        reader.reads(),
                        reader.faults().size(),
                        liveHeapMegabytes(server)));
            }
            reading.cancel(false);
            if (!reader.faults().isEmpty()) {
                throw new IllegalStateException(
                        "The first fault: " + reader.faults().get(0));
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private static double bareCommitRate(Path folder, Traffic traffic) {
        try (Store store = new SqlStores().open(folder, null)) {
            Journal journal = store.create("bare", new Batch()).orElseThrow();
            String json = traffic.event(0);
            long sequence = 0;
            double rate = 0;
            // The first round warms up.
            for (int round = 0; round < 2; round++) {
                long began = System.nanoTime();
                long first = sequence;
                while (System.nanoTime() - began < BARE.toNanos()) {
                    sequence++;
                    journal.append(new Batch().add(new StoredEvent(sequence, "load-" + sequence, json, sequence, 0)));
                }
                rate = (sequence - first) * 1e9 / (System.nanoTime() - began);
            }
            return rate;
        }
    }

    private static double send(ExecutorService threads, Client client, Traffic traffic, int first, int count)
            throws InterruptedException, ExecutionException {
        AtomicInteger next = new AtomicInteger(first);
        Callable<Boolean> sender = () -> {
            for (int number = next.getAndIncrement(); number < first + count; number = next.getAndIncrement()) {
                client.send("POST", "/shops/load/events", traffic.event(number))
                        .require(HttpURLConnection.HTTP_ACCEPTED);
            }
            return true;
        };
        long began = System.nanoTime();
        for (Future<Boolean> done : threads.invokeAll(Collections.nCopies(SENDERS, sender))) {
            done.get();
        }
        return count * 1e9 / (System.nanoTime() - began);
    }

    /** A class histogram is taken after a full collection, so its total is what is alive. */
    private static double liveHeapMegabytes(Server server) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process process = new ProcessBuilder(jcmd, Long.toString(server.pid()), "GC.class_histogram")
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher total = TOTAL.matcher(output);
        if (!total.find()) {
            throw new IOException("jcmd gave no histogram: " + output);
        }
        return Long.parseLong(total.group(1)) / 1e6;
    }
}
