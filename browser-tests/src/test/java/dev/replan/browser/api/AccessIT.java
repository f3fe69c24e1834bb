package dev.replan.browser.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.browser.support.Answer;
import dev.replan.browser.support.Client;
import dev.replan.browser.support.Service;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every route with no token, a wrong one, and each role. */
class AccessIT {
    private static final List<String> ROLES = List.of("viewer", "operator", "admin");
    private static final Map<String, Client> USERS = new HashMap<>();
    private static URI address;
    private static String shop;

    @BeforeAll
    static void issueTokens() throws IOException {
        Service service = Service.shared();
        address = service.address();
        shop = service.admin().newShop();
        ROLES.forEach(role -> USERS.put(role, service.admin().as(role)));
    }

    static Stream<Operation> guarded() {
        return operations().filter(operation -> !operation.role().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("guarded")
    void isRefusedWithoutAKnownToken(Operation operation) {
        for (String token : List.of("", "wrong", Service.ADMIN_TOKEN + "x")) {
            Answer answer = new Client(address, token).call(operation.method(), operation.path(shop), "{}");

            assertThat(answer.expect(401).path("status").asInt()).isEqualTo(401);
            assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
            assertThat(answer.header("WWW-Authenticate")).startsWith("Bearer");
        }
    }

    @ParameterizedTest
    @MethodSource("guarded")
    void isOpenToExactlyItsRoleAndThoseAbove(Operation operation) {
        for (String role : ROLES) {
            // No such shop can exist, so what is let through changes nothing.
            Answer answer = USERS.get(role).call(operation.method(), operation.path("/shops/-"), "{}");

            if (ROLES.indexOf(role) < ROLES.indexOf(operation.role())) {
                assertThat(answer.expect(403).path("detail").asText()).contains(operation.role(), role);
            } else {
                assertThat(answer.status()).as(answer.text()).isIn(200, 204, 400, 404);
            }
        }
    }

    @Test
    void aViewerMayOnlyReadAndOnlyTwoRoutesNeedNoToken() {
        assertThat(guarded().filter(operation -> operation.role().equals("viewer")))
                .allMatch(operation -> operation.method().equals("GET"));
        assertThat(operations().filter(operation -> operation.role().isEmpty()).map(Operation::template))
                .containsExactlyInAnyOrder("/health", "/api/v1/openapi.json");
        assertThat(new Client(address, "").get("//health").path("store").asText())
                .isEqualTo("up");
    }

    @Test
    void theServiceListensOnLoopbackUnlessToldOtherwise() {
        assertThat(address.getHost()).isEqualTo("127.0.0.1");
    }

    private static Stream<Operation> operations() {
        return Operation.all(new Client(address, "").get("/openapi.json")).stream();
    }
}
