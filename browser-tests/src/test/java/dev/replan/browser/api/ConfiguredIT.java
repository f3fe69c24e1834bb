package dev.replan.browser.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.browser.support.Answer;
import dev.replan.browser.support.Client;
import dev.replan.browser.support.EventStream;
import dev.replan.browser.support.Service;
import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A service with TLS and with its limits turned far down. */
class ConfiguredIT {
    private static final String PASSWORD = "changeit";

    @TempDir
    static Path data;

    private static Service service;
    private static Client admin;

    @BeforeAll
    static void start() throws IOException, GeneralSecurityException {
        Path keystore = keystore();
        Files.writeString(data.resolve("replan.properties"), """
                org.apache.felix.http.enable=false
                org.apache.felix.https.enable=true
                org.osgi.service.http.port.secure=0
                org.apache.felix.https.keystore=%s
                org.apache.felix.https.keystore.password=%s
                replan.web.maxShopBytes=100000
                replan.web.maxBodyBytes=1000
                replan.web.requestsPerSecond=2
                replan.web.maxPageSize=2
                replan.web.maxStreams=1
                """.formatted(
                        keystore.toString().replace('\\', '/'), PASSWORD));
        service = new Service(data, Service.ADMIN_TOKEN);
        admin = new Client(service.address(), Service.ADMIN_TOKEN, trusting(keystore));
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void itSpeaksTlsAndHoldsItsLimits() throws IOException {
        assertThat(service.address().getScheme()).isEqualTo("https");
        String shop = admin.newShop();
        Client operator = admin.as("operator");
        Client screen = admin.as("viewer");
        Client greedy = admin.as("viewer");

        assertThat(operator.call("POST", shop + "/events", " ".repeat(100_000))
                        .expect(413)
                        .path("detail")
                        .asText())
                .contains("1000 bytes", "replan.web.maxBodyBytes");

        String ticks = "{'id': 'a', 'at': 1, 'type': 'system.tick'}\n";
        operator.call("POST", shop + "/events", ticks + ticks.replace("'a'", "'b'") + ticks.replace("'a'", "'c'"))
                .expect(202);
        assertThat(operator.get(shop + "/events?limit=50").path("events")).hasSize(2);

        try (EventStream open = screen.stream(shop)) {
            assertThat(screen.call("GET", shop + "/stream", "")
                            .expect(429)
                            .path("detail")
                            .asText())
                    .contains("maxStreams");
            assertThat(open.ended()).isFalse();
        }

        Answer refused = Stream.generate(() -> greedy.call("GET", "/me", ""))
                .limit(1000)
                .filter(answer -> answer.status() != 200)
                .findFirst()
                .orElseThrow();
        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.header("Retry-After")).isEqualTo("1");
        assertThat(operator.get("/me").path("role").asText())
                .as("another token is not held back")
                .isEqualTo("operator");
    }

    private static Path keystore() throws IOException {
        Path file = data.resolve("tls.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process generating = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        PASSWORD,
                        "-dname",
                        "CN=localhost",
                        "-ext",
                        "san=ip:127.0.0.1")
                .redirectErrorStream(true)
                .start();
        String said = new String(generating.getInputStream().readAllBytes(), UTF_8);
        assertThat(generating.onExit().join().exitValue()).as(said).isZero();
        return file;
    }

    private static HttpClient trusting(Path keystore) throws IOException, GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(keystore.toFile(), PASSWORD.toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder().sslContext(tls).build();
    }
}
