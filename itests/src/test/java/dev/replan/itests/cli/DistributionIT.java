package dev.replan.itests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.itests.PluginJar;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked under a path with spaces. */
class DistributionIT {
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");
    private static final Pattern MAVEN_BUNDLE = Pattern.compile(">mvn:([^/]+)/([^/]+)/([^<]+)<");
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private static Path home;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path parent) throws Exception {
        home = Archives.unpack(Archives.INSTALLATION, parent.resolve("Program Files/re plan"));
    }

    @Test
    void runsTheDemo() throws Exception {
        assertThat(Replan.start(home, folder, "demo", "--iterations", "500").result())
                .contains(
                        "σ = 1.3784. Decision: right-shift",
                        "σ = 1.5304. Decision: full reschedule",
                        "σ = 2.0038. Decision: full reschedule",
                        "32.155 h");
        assertThat(folder.resolve("replan-demo.html")).content().contains("Scenario 3", "<svg");
    }

    @Test
    void servesAndFollowsItsPluginsItsSettingsAndTheShell() throws Exception {
        Path data = folder.resolve("plant data");
        try (Replan serve = Replan.start(home, folder, "serve", "--data", "plant data", "--port", "0", "--shell")) {
            awaitText(() -> serve.out() + serve.err(), "Listening on");
            String site = ADDRESS.matcher(serve.out() + serve.err())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
            assertThat(send(request(site + "/api/v1/shops/cell?strategy=rule:spt")
                            .PUT(HttpRequest.BodyPublishers.ofFile(home.resolve("examples/workshop/shop.json")))))
                    .doesNotContain("\"status\":4", "\"status\":5");

            new PluginJar("acme", "1.2.0").dropAs(data.resolve("plugins/acme.jar"));
            new PluginJar("other", "1.0.0").importing("com.example.maths").dropAs(data.resolve("plugins/other.jar"));
            awaitText(() -> send(request(site + "/api/v1/strategies")), "com.example.acme");
            awaitText(() -> send(request(site + "/health")), "It needs the package com.example.maths");
            awaitText(serve::err, "It needs the package com.example.maths");

            Files.writeString(data.resolve("etc/dev.replan.policy-cell.cfg"), "strategy = acme\nthreshold = 1.75\n");
            awaitText(() -> send(request(site + "/api/v1/shops/cell/policy")), "1.75");

            for (String command :
                    List.of("shops", "strategies", "plugins", "policy cell time 300ms", "policy cell x")) {
                serve.type("replan:" + command);
            }
            awaitText(serve::out, "Refused: x: it has no value");
            assertThat(serve.out())
                    .contains("cell: revision", "com.example.acme 1.2.0, serving", "other.jar: unresolved")
                    .contains("strategy = acme", "time = 300ms");
            serve.close();
            assertThat(serve.err()).doesNotContain("Exception", "Error");
        }
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void theKarafFeaturesNameExactlyTheBundlesPackedWithThem() throws Exception {
        try (ZipFile zip = new ZipFile(Archives.KARAF_FEATURES.toFile())) {
            ZipEntry features = zip.getEntry("dev/replan/features/%1$s/features-%1$s.xml".formatted(Archives.VERSION));
            String xml = new String(zip.getInputStream(features).readAllBytes(), StandardCharsets.UTF_8);

            assertThat(zip.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".jar")))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(MAVEN_BUNDLE
                            .matcher(xml)
                            .results()
                            .map(DistributionIT::repositoryPath)
                            .toList());
        }
    }

    private static String repositoryPath(MatchResult bundle) {
        return "%1$s/%2$s/%3$s/%2$s-%3$s.jar"
                .formatted(bundle.group(1).replace('.', '/'), bundle.group(2), bundle.group(3));
    }

    private static HttpRequest.Builder request(String address) {
        return HttpRequest.newBuilder(URI.create(address))
                .header("Authorization", "Bearer " + Replan.TOKEN)
                .header("Content-Type", "application/json");
    }

    private static String send(HttpRequest.Builder request) throws Exception {
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()).body();
    }

    static void awaitText(Callable<String> source, String text) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(3))
                .untilAsserted(() -> assertThat(source.call()).contains(text));
    }
}
