package dev.replan.itests.cli;

import static dev.replan.itests.cli.DistributionIT.awaitText;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs the features in a real Karaf that can reach no repository, as the manual says to. */
@Tag("long")
class KarafIT {
    @TempDir
    Path folder;

    @Test
    void theFeaturesStartAndPlanTheWorkshop() throws Exception {
        Path karaf = Archives.unpack(Replan.ROOT.resolve("itests/target/karaf.tar.gz"), folder.resolve("karaf"));
        unzipFeaturesInto(karaf.resolve("system"));
        int port = freePort();
        configure(karaf, port);
        Path screen = folder.resolve("screen.txt");
        ProcessBuilder builder = new ProcessBuilder(karaf.resolve("bin/karaf").toString())
                .redirectErrorStream(true)
                .redirectOutput(screen.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try (PrintStream keyboard = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8)) {
            awaitText(() -> Files.readString(screen), "@root");
            keyboard.println("feature:repo-add mvn:dev.replan/features/" + Archives.VERSION + "/xml");
            keyboard.println("feature:install replan");
            keyboard.println("replan:solve '" + Replan.workshop("shop.json") + "' iterations 100000");
            awaitText(() -> Files.readString(screen), "43 operations by igsa");

            keyboard.println("feature:install replan-web");
            keyboard.println("replan:shops");
            awaitText(() -> Files.readString(screen), "There is no shop.");
            try (var health =
                    URI.create("http://127.0.0.1:" + port + "/health").toURL().openStream()) {
                assertThat(health).asString(StandardCharsets.UTF_8).contains("\"up\"");
            }
            System.out.println(Files.readString(screen));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }

    private void configure(Path karaf, int port) throws IOException {
        append(
                karaf.resolve("etc/custom.properties"),
                "karaf.shutdown.port=-1",
                "replan.data=" + folder.resolve("data"),
                "org.apache.felix.http.host=127.0.0.1",
                "org.osgi.service.http.port=" + port);
        append(
                karaf.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
                "org.ops4j.pax.url.mvn.repositories=" + karaf.resolve("system").toUri() + "@id=packed",
                "org.ops4j.pax.url.mvn.localRepository=" + folder.resolve("repository"));
        Path boot = karaf.resolve("etc/org.apache.karaf.features.cfg");
        Files.writeString(boot, Files.readString(boot).replaceAll("(?m)^ *ssh/.*\\R", ""));
    }

    private static void append(Path file, String... lines) throws IOException {
        Files.writeString(file, "\n" + String.join("\n", lines) + "\n", StandardOpenOption.APPEND);
    }

    private static void unzipFeaturesInto(Path system) throws IOException {
        try (ZipFile zip = new ZipFile(Archives.KARAF_FEATURES.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                Path file = system.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
