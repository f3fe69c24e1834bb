package dev.replan.load;

import static org.assertj.core.api.Assertions.assertThat;

import io.moquette.broker.config.MemoryConfig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The MQTT plugin, dropped into a real service, with a real broker on loopback. */
class MqttIT {
    private static final String PLAN = "plant/7/cell/plan";

    private final Map<String, String> heard = new ConcurrentHashMap<>();
    private io.moquette.broker.Server broker;
    private MqttClient floor;
    private int port;

    @TempDir
    Path folder;

    @BeforeEach
    void configure() throws Exception {
        port = Rig.freePort();
        Files.writeString(
                Files.createDirectories(folder.resolve("data/etc")).resolve("dev.replan.mqtt.cfg"),
                "url = tcp://127.0.0.1:" + port + "\nprefix = plant/7\n");
        startBroker();
    }

    private void startBroker() throws IOException, MqttException {
        Properties settings = new Properties();
        settings.putAll(Map.of(
                "host", "127.0.0.1",
                "port", Integer.toString(port),
                "websocket_port", "disabled",
                "persistence_enabled", "false",
                "data_path", folder.resolve("broker").toString(),
                "telemetry_enabled", "false",
                "netty.mqtt.message_size", "1000000"));
        broker = new io.moquette.broker.Server();
        broker.startServer(new MemoryConfig(settings));
        floor = new MqttClient("tcp://127.0.0.1:" + port, "floor", new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMaxInflight(1000);
        floor.connect(options);
        floor.subscribe(
                "plant/7/cell/#",
                1,
                (topic, message) -> heard.put(topic, new String(message.getPayload(), StandardCharsets.UTF_8)));
    }

    @AfterEach
    void stopBroker() throws MqttException {
        floor.disconnect(0);
        floor.close();
        broker.stopServer();
    }

    private Server serve() throws IOException, InterruptedException {
        return Rig.serve(
                folder,
                "--plugins",
                Server.root().resolve("extensions/mqtt/target/plugins").toString());
    }

    private void publish(String event) throws MqttException {
        floor.publish("plant/7/cell/events", event.getBytes(StandardCharsets.UTF_8), 1, false);
    }

    private void awaitMessage(String topic, String part) {
        Rig.soon().untilAsserted(() -> assertThat(heard.get(topic)).contains(part));
    }

    @Test
    void eventsComeInAndPlansGoOutAlsoAfterTheBrokerRestarts() throws Exception {
        try (Server server = serve()) {
            Rig.createShop(server);
            awaitMessage(PLAN, "J1");
            assertThat(heard.get("plant/7/cell/machines/Saw%20%231%2Fa/dispatch"))
                    .contains("\"operations\":[]");

            publish("{\"id\": \"bad\", \"at\": 1, \"type\": \"machine.failed\", \"machine\": \"M9\"}");
            publish(Rig.arrival("J2"));
            awaitMessage("plant/7/cell/refused", "M9");
            awaitMessage("plant/7/cell/machines/M2/dispatch", "J2");
            assertThat(heard.get("plant/7/cell/machines/M1/dispatch")).doesNotContain("J2");

            stopBroker();
            heard.clear();
            startBroker();
            awaitMessage(PLAN, "J2");
            publish(Rig.arrival("J3"));
            awaitMessage(PLAN, "J3");

            server.client().send("DELETE", "/shops/cell", "").require(204);
            Rig.soon().until(() -> heard.get(PLAN).isEmpty());
        }
    }

    @Test
    void aKillInMidStreamLosesAndDoublesNothing() throws Exception {
        List<String> ids =
                IntStream.range(0, 200).mapToObj(number -> "s" + number).toList();
        try (Server server = serve()) {
            Rig.createShop(server);
            awaitMessage(PLAN, "J1");
            for (String id : ids.subList(0, 150)) {
                publish(Rig.status(id));
            }
            Rig.soon().until(() -> !server.client().eventIds("cell").isEmpty());
        }
        for (String id : ids.subList(150, 200)) {
            publish(Rig.status(id));
        }
        try (Server server = serve()) {
            Rig.soon()
                    .untilAsserted(() ->
                            assertThat(server.client().eventIds("cell")).containsExactlyInAnyOrderElementsOf(ids));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anEventThatCannotBeStoredIsNotAcknowledged() throws Exception {
        try (Server server = serve()) {
            Rig.createShop(server);
            awaitMessage(PLAN, "J1");
            Rig.limitFileSize(server, "4096");
            publish(Rig.arrival("J2"));
            Rig.soon().until(() -> server.client().get("/health").status() == 503);

            Rig.limitFileSize(server, "unlimited");
            awaitMessage(PLAN, "J2");
            assertThat(server.client().eventIds("cell")).containsExactly("J2");
        }
    }
}
