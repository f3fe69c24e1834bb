package dev.replan.browser.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built distribution's {@code serve}, in a process of its own on loopback, under the events clock. */
public final class Service implements AutoCloseable {
    public static final String ADMIN_TOKEN = "the-administrator-of-the-tests";
    public static final Duration PATIENCE = Duration.ofSeconds(120);
    public static final Path ROOT =
            Path.of(System.getProperty("replan.root", "..")).toAbsolutePath();

    private static final Pattern LISTENING = Pattern.compile("Listening on (https?://\\S+?)/?\\s");
    private static Service shared;

    private final Process process;
    private final Path data;
    private final Path output;
    private final URI address;

    /** @param token for REPLAN_TOKEN; empty to have one generated */
    public Service(Path data, String token, String... options) {
        this.data = data;
        List<String> command =
                new ArrayList<>(List.of(launcher(), "serve", "--data", data.toString(), "--clock", "events"));
        command.addAll(List.of(options));
        if (!command.contains("--port")) {
            command.addAll(List.of("--port", "0"));
        }
        try {
            output = Files.createTempFile(scratch(), "serve", ".log");
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
            builder.environment().put("REPLAN_TOKEN", token);
            builder.environment().put("REPLAN_OPTS", "-XX:TieredStopAtLevel=1 -Duser.timezone=UTC");
            process = builder.start();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || LISTENING.matcher(output()).find());
        Matcher listening = LISTENING.matcher(output());
        assertThat(listening.find())
                .as("the service starts, but said: %s", output())
                .isTrue();
        address = URI.create(listening.group(1));
    }

    /** One service for all the tests that need nothing special of it; each makes shops of its own. */
    public static synchronized Service shared() throws IOException {
        if (shared == null) {
            shared = new Service(Files.createTempDirectory(scratch(), "data"), ADMIN_TOKEN);
        }
        return shared;
    }

    public URI address() {
        return address;
    }

    public Path plugins() {
        return data.resolve("plugins");
    }

    public Client admin() {
        return new Client(address, ADMIN_TOKEN);
    }

    /** All that it has printed. */
    public String output() {
        try {
            return new String(Files.readAllBytes(output), UTF_8);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private static Path scratch() throws IOException {
        return Files.createDirectories(ROOT.resolve("browser-tests/target/services"));
    }

    private static String launcher() {
        String script = File.separatorChar == '\\' ? "replan.cmd" : "replan";
        return ROOT.resolve("runtime/target/replan/bin").resolve(script).toString();
    }
}
