package dev.replan.browser.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.browser.support.Answer;
import dev.replan.browser.support.Client;
import dev.replan.browser.support.EventStream;
import dev.replan.browser.support.Service;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EventsIT {
    private Client admin;
    private String shop;

    @BeforeEach
    void createShop() throws IOException {
        admin = Service.shared().admin();
        shop = admin.newShop();
    }

    @Test
    void aThousandEventsAreOneRequestAndOnePage() {
        String events = IntStream.range(0, 1005).mapToObj(EventsIT::status).collect(Collectors.joining(",", "[", "]"));

        assertThat(send(events).expect(202).path("accepted").asInt()).isEqualTo(1005);
        assertThat(send(events).expect(202).path("duplicates").asInt()).isEqualTo(1005);
        JsonNode page = admin.get(shop + "/events?limit=1000");
        assertThat(page.path("events")).hasSize(1000);
        assertThat(admin.get(shop + "/events?after=" + page.path("next")).findValuesAsText("id"))
                .containsExactly("s1000", "s1001", "s1002", "s1003", "s1004");
    }

    @Test
    void aBatchWithFaultsIsRefusedWholeWithEachOfThem() {
        JsonNode problem = send("[" + status(0)
                        + ", {'id': 'b', 'at': 1, 'type': 'machine.failed', 'machine': 'Mil'}, {'id': 'c', 'type': 'system.tick'}]")
                .expect(400);

        assertThat(problem.path("faults")).hasSize(2);
        assertThat(problem.at("/faults/0/message").asText()).contains("Mil", "Mill");
        assertThat(admin.get(shop + "/events").path("events")).isEmpty();
    }

    @Test
    void cloudEventsAreTakenStructuredAndBinary() {
        String structured = "{'specversion': '1.0', 'id': 'a', 'source': '/mes', 'type': 'com.example.machine.failed',"
                + " 'time': '2027-03-22T06:10:00+08:00', 'data': {'machine': 'Saw'}}";
        send(structured, "Content-Type", "application/cloudevents+json").expect(202);
        send(
                        "{'machine': 'Saw'}",
                        "ce-specversion",
                        "1.0",
                        "ce-id",
                        "b%201",
                        "ce-source",
                        "/mes",
                        "ce-type",
                        "machine.repaired",
                        "ce-time",
                        "2027-03-22T06:30:00+08:00")
                .expect(202);

        assertThat(admin.get(shop + "/events").path("events"))
                .map(event ->
                        event.path("id").asText() + ", " + event.path("type").asText() + ", " + event.path("at"))
                .containsExactly("a, machine.failed, 10", "b 1, machine.repaired, 30");
    }

    @Test
    void aBodyLabelledAsAFormIsReadAsItIs() {
        Answer answer = admin.call(
                "POST", shop + "/events?x=1", status(0), "Content-Type", "application/x-www-form-urlencoded");

        assertThat(answer.expect(202).path("accepted").asInt()).isOne();
    }

    @Test
    void aStreamResumesAfterTheLastEventIdAndGoesOnLive() throws IOException {
        admin.call("PUT", shop + "/policy", "{'policy': 'never'}").expect(200);
        IntStream.rangeClosed(1, 3).forEach(this::failAt);

        try (EventStream fresh = admin.stream(shop);
                EventStream resumed = admin.stream(shop, "Last-Event-ID", "1")) {
            failAt(4);

            await().atMost(Service.PATIENCE).untilAsserted(() -> {
                assertThat(resumed.values("id")).containsExactly("2", "3", "4");
                assertThat(fresh.values("id")).containsExactly("3", "4");
                assertThat(fresh.values("data")).hasSize(2);
            });
            assertThat(Client.parse(fresh.values("data").get(1))
                            .at("/events/0/id")
                            .asText())
                    .isEqualTo("f4");
        }
    }

    @Test
    void revokingATokenOrDeletingTheShopEndsItsStreams() throws IOException {
        JsonNode issued = admin.call("POST", "/tokens", "{'name': 'screen', 'role': 'viewer'}")
                .expect(201);
        Client screen =
                new Client(Service.shared().address(), issued.path("token").asText());
        try (EventStream revoked = screen.stream(shop);
                EventStream other = admin.stream(shop)) {
            admin.call("DELETE", "/tokens/" + issued.path("id").asText(), "").expect(204);
            failAt(1);
            await().atMost(Service.PATIENCE)
                    .until(() -> revoked.ended() && other.values("id").contains("1"));
            assertThat(revoked.values("id")).doesNotContain("1");

            admin.call("DELETE", shop, "").expect(204);
            await().atMost(Service.PATIENCE).until(other::ended);
        }
    }

    private void failAt(int minute) {
        send("{'id': 'f%d', 'at': %d, 'type': 'machine.failed', 'machine': 'Saw', 'until': %d}"
                        .formatted(minute, minute, 50 + minute))
                .expect(202);
        await().atMost(Service.PATIENCE)
                .until(() -> admin.get(shop + "/plan").path("at").asInt() == minute);
    }

    private Answer send(String events, String... headers) {
        return admin.call("POST", shop + "/events", events, headers);
    }

    private static String status(int number) {
        return "{'id': 's" + number
                + "', 'at': 0, 'type': 'machine.status', 'machine': 'Lathe', 'on': true, 'state': 'idle'}";
    }
}
