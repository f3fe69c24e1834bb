package dev.replan.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code replan serve} process of the built distribution, on a free loopback port. */
public final class Server implements AutoCloseable {
    static final String TOKEN = UUID.randomUUID().toString();
    private static final Pattern LISTENING = Pattern.compile("Listening on (http://\\S+?)/?\\s");
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Client client;

    /** What a command printed, and its exit status. */
    public record Outcome(int status, String output) {}

    private Server(Process process, Client client) {
        this.process = process;
        this.client = client;
    }

    /** Starts a service under the events clock, with its data in {@code folder/data} and its logs beside that. */
    public static Server start(Path folder, String jvmOptions, List<String> options)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(
                List.of("serve", "--data", folder.resolve("data").toString(), "--port", "0", "--clock", "events"));
        arguments.addAll(options);
        Path log = Files.createTempFile(Files.createDirectories(folder), "serve-", ".log");
        Process process = launch(folder, jvmOptions, arguments, log);
        Instant deadline = Instant.now().plus(PATIENCE);
        while (process.isAlive() && Instant.now().isBefore(deadline)) {
            Matcher listening = LISTENING.matcher(read(log));
            if (listening.find()) {
                return new Server(process, new Client(listening.group(1)));
            }
            Thread.sleep(50);
        }
        process.destroyForcibly().waitFor();
        throw new IOException("The service did not start:\n" + read(log));
    }

    /** Runs a command to its end. */
    public static Outcome run(Path folder, String... arguments) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "command-", ".log");
        Process process = launch(folder, "-XX:TieredStopAtLevel=1", List.of(arguments), log);
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            process.destroyForcibly();
        }
        return new Outcome(process.waitFor(), read(log));
    }

    /** Returns the checkout: where Maven says it is, or else the working folder. */
    public static Path root() {
        return Path.of(System.getProperty("replan.root", ".")).toAbsolutePath();
    }

    private static Process launch(Path folder, String jvmOptions, List<String> arguments, Path log) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(jvmOptions.split(" ", -1)));
        // A killed process leaves its temporary files behind.
        command.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
        command.addAll(List.of(
                "-jar", root().resolve("runtime/target/replan/lib/replan.jar").toString()));
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("REPLAN_TOKEN", TOKEN);
        builder.environment().remove("REPLAN_DB");
        return builder.start();
    }

    private static String read(Path log) throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    public Client client() {
        return client;
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public long pid() {
        return process.pid();
    }

    /** Ends the process as {@code kill -9} does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
