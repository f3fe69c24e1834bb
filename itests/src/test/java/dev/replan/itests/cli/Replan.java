package dev.replan.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One run of the real launcher, as a process of its own. */
final class Replan implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("replan.root"));
    static final Path BUILT = ROOT.resolve("runtime/target/replan");
    static final String TOKEN = "the-token-of-this-test";
    private static final int PATIENCE_SECONDS = 180;

    private final Process process;
    private final Path out;
    private final Path err;

    private Replan(Path home, Path folder, List<String> arguments) throws IOException {
        out = Files.createTempFile(folder, "stdout", ".txt");
        err = Files.createTempFile(folder, "stderr", ".txt");
        List<String> command = new ArrayList<>();
        command.add(home.resolve(File.separatorChar == '/' ? "bin/replan" : "bin/replan.cmd")
                .toString());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Files.createDirectories(folder.resolve("tmp"));
        builder.environment().put("REPLAN_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=tmp");
        builder.environment().put("REPLAN_TOKEN", TOKEN);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("LC_ALL", "C");
        process = builder.start();
    }

    /** Starts the installation in {@code home}. Its temporary files go to {@code tmp} in the working folder. */
    static Replan start(Path home, Path folder, String... arguments) throws IOException {
        return new Replan(home, folder, List.of(arguments));
    }

    static Replan run(Path folder, String... arguments) throws IOException, InterruptedException {
        Replan run = start(BUILT, folder, arguments);
        run.status();
        return run;
    }

    static String workshop(String file) {
        return ROOT.resolve("examples/workshop").resolve(file).toString();
    }

    int status() throws InterruptedException {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly();
            throw new AssertionError("the command did not end: " + err());
        }
        return process.exitValue();
    }

    /** Standard output, once the command has ended well. */
    String result() throws InterruptedException {
        assertThat(status()).as(this::err).isZero();
        return out();
    }

    String out() {
        return read(out);
    }

    String err() {
        return read(err);
    }

    void type(String line) throws IOException {
        OutputStream keyboard = process.getOutputStream();
        keyboard.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        keyboard.flush();
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        status();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
