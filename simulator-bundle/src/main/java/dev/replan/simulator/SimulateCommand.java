package dev.replan.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.api.format.Formats;
import dev.replan.api.format.JsonText;
import dev.replan.cli.spi.CommandHost;
import dev.replan.model.InputException;
import dev.replan.model.Limits;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code replan simulate}. */
@Command(
        name = "simulate",
        description = "Plays a shop floor with noise, failures and rush orders against a running service.",
        showDefaultValues = true)
public final class SimulateCommand implements Callable<Integer> {
    /** Simulated seconds in a real one, for a run with no end under the event clock. */
    private static final double WATCHING_SPEED = 60;

    private static final double MOST_SPEED = 1e6;

    private final CommandHost host;

    @Parameters(
            arity = "0..1",
            paramLabel = "SHOP",
            description = "The id of a shop of the service. Its reports are stored like real ones. The default shop is"
                    + " created when it is missing.")
    private String shop = DemoShop.ID;

    @Option(names = "--url", paramLabel = "URL", description = "The address of the service.")
    private URI url = URI.create("http://127.0.0.1:8080");

    @Option(names = "--token", description = "An operator's token; without it, REPLAN_TOKEN.")
    private @Nullable String token;

    @Option(names = "--events", paramLabel = "N", description = "Stops after N events; without it, when interrupted.")
    private @Nullable Long events;

    @Option(
            names = "--speed",
            paramLabel = "N",
            description = "Simulated seconds a second, for a service with --clock events. Without it 60, or with"
                    + " --events no waiting at all.")
    private @Nullable Double speed;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the floor's biases and luck.")
    private long seed = Habits.USUAL.seed();

    @Option(names = "--noise", paramLabel = "SHARE", description = "How much the times of single operations scatter.")
    private double noise = Habits.USUAL.noise();

    @Option(names = "--bias", paramLabel = "SHARE", description = "How far off a family's times are on a machine.")
    private double bias = Habits.USUAL.bias();

    @Option(names = "--failures", paramLabel = "SHARE", description = "The share of operations that meet a failure.")
    private double failures = Habits.USUAL.failures();

    @Option(names = "--rush", paramLabel = "SHARE", description = "Rush orders for each completed operation.")
    private double rush = Habits.USUAL.rush();

    @Option(names = "--drain", description = "Replaces no finished order, and stops when all work is done.")
    private boolean drain;

    public SimulateCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() throws InterruptedException {
        Habits habits = new Habits(
                seed,
                within("--noise", noise, 0, 1),
                within("--bias", bias, 0, 1),
                within("--failures", failures, 0, 0.5),
                within("--rush", rush, 0, 1),
                !drain);
        if (events != null && events < 1) {
            throw new InputException("--events", events + " cannot be used; give a number from 1");
        }
        HttpApi api = new HttpApi(address(), token());
        JsonText text = host.service(JsonText.class);
        if (shop.equals(DemoShop.ID)) {
            createDemoShop(api, text);
        }
        HttpLink link = new HttpLink(api, shop, host.service(Formats.class), text);
        Pace pace = pace(link);
        new Simulation(link, habits, UUID.randomUUID() + "-")
                .run(
                        pace,
                        events == null ? Long.MAX_VALUE : events,
                        Limits.HORIZON,
                        event -> System.out.println(text.event(event, link.clock())));
        return 0;
    }

    private void createDemoShop(HttpApi api, JsonText text) throws InterruptedException {
        for (JsonNode known : api.json("/shops").path("shops")) {
            if (known.path("id").asText().equals(shop)) {
                return;
            }
        }
        String settings = DemoShop.SETTINGS.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .collect(Collectors.joining("&"));
        api.call("PUT", "/shops/" + shop + "?" + settings, text.shop(DemoShop.make(seed)));
    }

    private Pace pace(HttpLink link) throws InterruptedException {
        Optional<LongSupplier> wallClock = link.wallClock();
        if (speed == null) {
            return wallClock.map(Pace::following).orElse(events == null ? Pace.times(WATCHING_SPEED) : Pace.INSTANT);
        }
        if (wallClock.isPresent()) {
            throw new InputException(
                    "--speed", "the service runs by the time of day; leave it out, or serve with --clock events");
        }
        return Pace.times(within("--speed", speed, 1, MOST_SPEED));
    }

    private URI address() {
        if (url.getHost() == null
                || !List.of("http", "https").contains(String.valueOf(url.getScheme()))
                || url.getRawQuery() != null
                || url.getRawFragment() != null) {
            throw new InputException("--url", "\"" + url + "\" cannot be used; give one like http://127.0.0.1:8080");
        }
        return url;
    }

    private String token() {
        String given = token == null ? System.getenv("REPLAN_TOKEN") : token;
        if (given == null || !given.strip().matches("[ -~]+")) {
            throw new InputException(
                    "--token", "there is no usable token; give one of the service's, or set REPLAN_TOKEN");
        }
        return given.strip();
    }

    static double within(String option, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InputException(option, value + " cannot be used; give a number from " + least + " to " + most);
        }
        return value;
    }
}
