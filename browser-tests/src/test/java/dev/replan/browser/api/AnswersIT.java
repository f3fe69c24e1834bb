package dev.replan.browser.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.replan.browser.support.Answer;
import dev.replan.browser.support.Client;
import dev.replan.browser.support.Service;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the routes answer is what the OpenAPI document says. */
class AnswersIT {
    private static final String ORDER =
            "{'id': 'R', 'urgent': true, 'due': 10, 'operations': [{'id': 'O', 'modes': [{'machine': 'Mill', 'time': 45}]}]}";

    private static Client admin;
    private static JsonNode document;
    private static String shop;

    @BeforeAll
    static void disturbAShop() throws IOException {
        admin = Service.shared().admin();
        document = admin.get("/openapi.json");
        shop = admin.newShop();
        admin.as("viewer");
        admin.call("POST", shop + "/events", """
                [{'id': 'a', 'at': 20, 'type': 'order.arrived', 'order': %s},
                 {'id': 'b', 'at': 20, 'type': 'machine.failed', 'machine': 'Lathe'},
                 {'id': 'c', 'at': 20, 'type': 'pin.set', 'orderId': 'J1', 'operationId': 'cut', 'start': 300}]
                """.formatted(ORDER)).expect(202);
    }

    static Stream<Operation> reads() {
        return Operation.all(document).stream()
                .filter(operation -> operation.method().equals("GET")
                        && !document.at(operation.schemaPointer(200)).isMissingNode());
    }

    @ParameterizedTest
    @MethodSource("reads")
    void aReadMatchesItsSchema(Operation operation) {
        assertMatches(operation, 200, admin.call("GET", operation.path(shop) + "?id=J1", ""));
    }

    @Test
    void changesMatchTheirSchemas() {
        String own = "/shops/answers";
        assertMatches(write("PUT", ""), 201, admin.send("PUT", own + "?iterations=100", Client.cell()));
        assertMatches(write("PUT", "/policy"), 200, admin.call("PUT", own + "/policy", "{'threshold': 2}"));
        JsonNode quote = assertMatches(
                write("POST", "/quotes"), 200, admin.call("POST", own + "/quotes", "{'order': " + ORDER + "}"));
        String commit = own + "/quotes/" + quote.path("id").asText() + "/commit";
        assertMatches(write("POST", "/quotes/{quote}/commit"), 200, admin.call("POST", commit, "{'option': 'full'}"));
        assertMatches(
                write("POST", "/events"),
                202,
                admin.call("POST", own + "/events", "{'id': 't', 'at': 1, 'type': 'system.tick'}"));
    }

    @ParameterizedTest
    @CsvSource({
        "csv, text/csv, J1",
        "xlsx, application/vnd.openxml, PK",
        "svg, image/svg+xml, <svg",
        "html, text/html, <svg",
        "json, application/json, makespan"
    })
    void thePlanIsExportedAsAFile(String format, String mediaType, String content) {
        Answer file = admin.call("GET", shop + "/plan?format=" + format, "");

        assertThat(file.header("Content-Type")).startsWith(mediaType);
        assertThat(file.header("Content-Disposition"))
                .matches("attachment; filename=\"cell-\\d+-\\d+\\." + format + "\"");
        assertThat(file.text()).contains(content);
    }

    @Test
    void metricsCountEventsAndNameRoutesByTheirTemplates() {
        String id = shop.substring("/shops/".length());

        assertThat(admin.call("GET", "//metrics", "").text())
                .contains("replan_events_accepted_total{shop=\"" + id + "\"} 3.0")
                .contains("replan_http_request_seconds_count{route=\"POST /api/v1/shops/{id}/events\",status=\"202\"}")
                .contains("replan_store_up 1.0");
    }

    private static Operation write(String method, String path) {
        return new Operation(method, "/api/v1/shops/{id}" + path, "");
    }

    private static JsonNode assertMatches(Operation operation, int status, Answer answer) {
        ObjectNode schema =
                (ObjectNode) document.at(operation.schemaPointer(status)).deepCopy();
        schema.set("components", document.path("components"));
        JsonNode body = answer.expect(status);
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema)
                        .validate(body))
                .as("%s answered %s", operation, body)
                .isEmpty();
        return body;
    }
}
