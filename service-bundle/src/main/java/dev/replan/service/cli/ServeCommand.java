package dev.replan.service.cli;

import dev.replan.api.live.Shops;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.api.schedule.Scheduler;
import dev.replan.cli.spi.CommandHost;
import dev.replan.cli.spi.PolicyOptions;
import dev.replan.model.InputException;
import dev.replan.service.osgi.LiveService;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the live service until it is stopped. */
@Command(name = "serve", description = "Runs the live service: REST, the event stream and the planner's board.")
public final class ServeCommand implements Callable<Integer> {
    private static final String HOST = "org.apache.felix.http.host";
    private static final String PORT = "org.osgi.service.http.port";
    private static final int HIGHEST_PORT = 65_535;

    private final CommandHost host;

    @Mixin
    private final StoreOptions store = new StoreOptions();

    @Mixin
    private final PolicyOptions policy = new PolicyOptions();

    @Option(names = "--port", paramLabel = "N", description = "The HTTP port; 0 takes a free one (default: 8080).")
    private @Nullable String port;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on (default: 127.0.0.1).")
    private @Nullable String address;

    @Option(
            names = "--clock",
            paramLabel = "wall|events",
            description = "What now is: the time of day (default), or the latest `at` received.")
    private @Nullable String clock;

    @Option(names = "--plugins", paramLabel = "DIR", description = "The watched folder (default: plugins in --data).")
    private @Nullable Path plugins;

    @Option(names = "--demo", description = "Adds a demo shop with a simulated floor.")
    private boolean demo;

    @Option(names = "--shell", description = "Opens the Gogo shell on standard input.")
    private boolean shell;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A framework property, as in replan.properties in --data.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    public ServeCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Map<String, String> properties = properties();
        Path folder = store.folder();
        String database = properties.get(LiveService.DATABASE);
        // A component cannot tell the user what is wrong, so the store and the port are tried here first.
        StoreOptions.withStores(host, stores -> {
            stores.open(folder, database).close();
            return true;
        });
        requireFree(properties.getOrDefault(HOST, ""), properties.getOrDefault(PORT, ""));
        properties.forEach(host::setProperty);
        host.startService(folder.resolve("etc"), plugins == null ? folder.resolve("plugins") : plugins);
        host.service(Shops.class);
        try {
            host.service(Scheduler.class).validate(policy.over(Policy.DEFAULT));
        } catch (InputException wrong) {
            throw PolicyOptions.inTermsOfOptions(wrong);
        }
        if (shell) {
            host.startShell();
        }
        host.awaitShutdown();
        return 0;
    }

    private Map<String, String> properties() throws IOException {
        Map<String, String> properties =
                new TreeMap<>(Map.of(HOST, "127.0.0.1", PORT, "8080", LiveService.CLOCK, "wall"));
        properties.putAll(store.properties());
        Optional.ofNullable(store.database()).ifPresent(url -> properties.put(LiveService.DATABASE, url));
        properties.putAll(overrides);
        Optional.ofNullable(address).ifPresent(value -> properties.put(HOST, value));
        Optional.ofNullable(port).ifPresent(value -> properties.put(PORT, value));
        Optional.ofNullable(clock).ifPresent(value -> properties.put(LiveService.CLOCK, value));
        String chosenClock = properties.getOrDefault(LiveService.CLOCK, "");
        if (!Set.of("wall", "events").contains(chosenClock)) {
            throw new InputException("--clock", "\"" + chosenClock + "\" cannot be used; give wall or events");
        }
        properties.put(LiveService.DATA, store.folder().toString());
        if (demo) {
            properties.put("replan.demo", "true");
        }
        Map<String, String> defaults = PolicyText.write(policy.over(Policy.DEFAULT));
        defaults.forEach((name, value) -> properties.put(LiveService.POLICY + name, value));
        properties.put(LiveService.POLICY_NAMES, String.join(",", defaults.keySet()));
        return properties;
    }

    private static void requireFree(String address, String port) {
        if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > HIGHEST_PORT) {
            throw new InputException(
                    "--port", "\"" + port + "\" cannot be used; give a number from 0 to " + HIGHEST_PORT);
        }
        try {
            new ServerSocket(Integer.parseInt(port), 1, InetAddress.getByName(address)).close();
        } catch (IOException e) {
            throw new InputException(
                    "--host " + address + " --port " + port,
                    "it cannot be listened on (" + e.getMessage()
                            + "); choose another port, or an address of this machine");
        }
    }
}
