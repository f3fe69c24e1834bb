package dev.replan.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.monitor.Monitor;
import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.cli.spi.CommandHost;
import dev.replan.formats.StandardFormats;
import dev.replan.formats.json.StandardJsonText;
import dev.replan.formats.json.StandardStoredJson;
import dev.replan.igsa.IgsaStrategy;
import dev.replan.igsa.paper.PaperStrategy;
import dev.replan.model.InputException;
import dev.replan.monitor.FloorMonitor;
import dev.replan.orchestrator.Orchestrator;
import dev.replan.rightshift.RightShiftStrategy;
import dev.replan.rules.ApparentTardinessCost;
import dev.replan.rules.RuleStrategy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import picocli.CommandLine;

/** Runs the commands on the real scheduler and formats, without a framework. */
final class Workbench implements CommandHost {
    private final Monitor monitor = new FloorMonitor(new StandardStoredJson());
    private final Orchestrator scheduler = new Orchestrator(new RightShiftStrategy(), monitor);
    private final List<Object> services = List.of(scheduler, monitor, new StandardFormats(), new StandardJsonText());

    Workbench() {
        scheduler.install(new IgsaStrategy());
        scheduler.install(new PaperStrategy());
        scheduler.install(new RuleStrategy(new ApparentTardinessCost()));
    }

    Workbench with(String name, BiConsumer<Request, Progress> search) {
        scheduler.install(new Strategy() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public void solve(Request request, Progress progress) {
                search.accept(request, progress);
            }
        });
        return this;
    }

    /** The words are split at spaces; the paths follow them. */
    void bench(String words, Path... paths) {
        run(new BenchCommand(this), words, paths);
    }

    void generate(String words, Path folder) {
        run(new GenerateCommand(this), words, folder);
    }

    private static void run(Object command, String words, Path... paths) {
        List<Exception> failures = new ArrayList<>();
        int status = new CommandLine(command)
                .setExecutionExceptionHandler((failure, line, parsed) -> failures.add(failure) ? 2 : 0)
                .execute(Stream.concat(
                                Stream.of(words.split(" ")), Stream.of(paths).map(Path::toString))
                        .toArray(String[]::new));
        if (!failures.isEmpty()) {
            throw failures.get(0) instanceof InputException refused
                    ? refused
                    : new IllegalStateException(failures.get(0));
        }
        assertThat(status).isZero();
    }

    @Override
    public <T> T service(Class<T> type) {
        return services(type).get(0);
    }

    @Override
    public <T> List<T> services(Class<T> type) {
        return services.stream().filter(type::isInstance).map(type::cast).toList();
    }

    @Override
    public void setProperty(String key, String value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void start(String... symbolicNames) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void loadPlugins(Path folder) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void startService(Path settingsFolder, Path pluginsFolder) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void startShell() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void awaitShutdown() {
        throw new UnsupportedOperationException();
    }

    @Override
    public BundleContext context() {
        throw new UnsupportedOperationException();
    }
}
