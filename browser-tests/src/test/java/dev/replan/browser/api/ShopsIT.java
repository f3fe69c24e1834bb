package dev.replan.browser.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.browser.support.Answer;
import dev.replan.browser.support.Client;
import dev.replan.browser.support.Service;
import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopsIT {
    private static Client admin;
    private static String shop;

    @BeforeAll
    static void createShop() throws IOException {
        admin = Service.shared().admin();
        shop = admin.newShop();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GET    | /nothing                |                   | 404 | openapi.json
            GET    | //nothing.html          |                   | 404 | The board is at /
            POST   | //                      |                   | 405 | only be read
            GET    | /shops/absent/plan      |                   | 404 | absent
            PATCH  | SHOP/policy             |                   | 405 | GET, PUT
            PUT    | /shops/new              | {'machines': [    | 400 | line 1
            PUT    | /shops/new              | {'shop': {}}      | 400 | plan
            POST   | SHOP/events             |                   | 400 | body
            GET    | SHOP/events?limit=many  |                   | 400 | many
            GET    | SHOP/events?limit=0     |                   | 400 | limit
            GET    | SHOP/events?after=-1    |                   | 400 | after
            GET    | SHOP/plan?format=pdf    |                   | 400 | xlsx
            GET    | SHOP/order?id=J11       |                   | 404 | J1
            GET    | SHOP/revisions/99       |                   | 404 | the latest is 0
            PUT    | SHOP/policy             | {'treshold': 2}   | 400 | threshold
            PUT    | SHOP/policy             | {'strategy': 'x'} | 400 | igsa
            PUT    | SHOP/policy             | {'time':          | 400 | line 1
            PUT    | SHOP/policy             |                   | 400 | object of settings
            POST   | SHOP/quotes             | {'order': {}}     | 400 | operations
            POST   | SHOP/quotes/q/commit    | {'option': 'x'}   | 400 | rightshift or full
            POST   | SHOP/quotes/q/commit    | {'option': 'full'}| 409 | uote
            POST   | /tokens                 | {'nme': 'x'}      | 400 | name
            DELETE | /tokens/absent          |                   | 404 | absent
            """)
    void aRefusalIsAProblemThatSaysWhatToDo(String method, String path, String body, int status, String detail) {
        Answer answer = admin.call(method, path.replace("SHOP", shop), body == null ? "" : body);

        assertThat(answer.expect(status).path("detail").asText())
                .contains(detail)
                .doesNotContain("Exception");
        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
    }

    @Test
    void aShopIsNeverReplaced() {
        admin.send("PUT", shop, Client.cell()).expect(409);
    }

    @Test
    void aShopStartsFromAGivenPlan() {
        JsonNode plan = admin.get(shop + "/plan").path("plan");

        admin.call("PUT", "/shops/given", "{'shop': " + admin.get(shop) + ", 'plan': " + plan + "}")
                .expect(201);

        JsonNode revision = admin.get("/shops/given/plan");
        assertThat(revision.path("strategy").asText()).isEqualTo("given");
        assertThat(revision.at("/plan/operations")).isEqualTo(plan.path("operations"));
    }

    @Test
    void aQuoteChangesNothing() {
        JsonNode before = admin.get(shop + "/timeline");

        JsonNode quote = admin.call(
                        "POST",
                        shop + "/quotes",
                        "{'order': {'id': 'R', 'urgent': true, 'operations': [{'id': 'O', 'modes': [{'machine': 'Mill', 'time': 45}]}]}}")
                .expect(200);

        assertThat(quote.path("promisedAt").asText()).isEqualTo("2027-03-22T06:45:00+08:00");
        assertThat(quote.at("/options/rightshift/changes/newlyLate"))
                .isEqualTo(Client.parse("[{\"order\": \"J3\", \"due\": 130, \"end\": 165, \"late\": 35}]"));
        assertThat(admin.get(shop + "/timeline")).isEqualTo(before);
    }

    @Test
    void theTimelineHasClosedTimeAndLateOrders() {
        JsonNode timeline = admin.get(shop + "/timeline");

        assertThat(timeline.at("/machines/0/closed/0")).hasToString("[480,1440]");
        assertThat(timeline.path("orders"))
                .map(order -> order.path("late").asInt())
                .containsExactly(0, 50, 0);
    }

    @Test
    void theBoardComesUnderAStrictPolicyAndIsRevalidated() {
        Answer page = admin.call("GET", "//", "");

        assertThat(page.text()).contains("<title>Replan</title>");
        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'")
                .doesNotContain("unsafe", "*");
        assertThat(admin.call("GET", "//", "", "If-None-Match", page.header("ETag"))
                        .status())
                .isEqualTo(304);
    }
}
