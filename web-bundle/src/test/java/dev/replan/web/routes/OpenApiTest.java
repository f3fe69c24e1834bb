package dev.replan.web.routes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.web.auth.Role;
import dev.replan.web.http.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Holds the OpenAPI document against the routes. The tests of the running service hold it against the answers. */
class OpenApiTest {
    private final JsonNode document = document();

    @Test
    void itListsExactlyTheRoutesWithTheirRoles() {
        // Listing the routes calls none of them, so they need nothing to work with.
        List<String> routes = Routes.all(null, null, null, null).stream()
                .map(route -> route.method() + " " + route.path() + " "
                        + route.role().map(Role::word).orElse("open"))
                .toList();

        List<String> documented = new ArrayList<>();
        document.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (!method.equals("parameters")) {
                        String role = operation.has("security")
                                ? "open"
                                : operation.path("x-role").asText();
                        documented.add(method.toUpperCase(Locale.ROOT) + " " + path + " " + role);
                    }
                }));

        assertThat(documented).containsExactlyInAnyOrderElementsOf(routes);
    }

    @Test
    void everyReferenceResolvesAndEveryOperationHasItsOwnId() {
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> !document.at(reference.substring(1)).isMissingNode());
        assertThat(document.path("paths").findValuesAsText("operationId")).doesNotHaveDuplicates();
    }

    @Test
    void itNamesEverySettingOfAPolicy() {
        assertThat(document.at("/components/schemas/Policy/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(
                        PolicyText.write(Policy.DEFAULT).keySet());
    }

    private static JsonNode document() {
        try (InputStream file = Routes.class.getResourceAsStream("/openapi.json")) {
            return Json.read(file.readAllBytes());
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
