package dev.replan.browser.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** An operation of the OpenAPI document that the service serves, which its own test holds equal to the routes. */
record Operation(String method, String template, String role) {
    static List<Operation> all(JsonNode document) {
        List<Operation> operations = new ArrayList<>();
        document.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (!method.equals("parameters")) {
                        operations.add(new Operation(
                                method.toUpperCase(Locale.ROOT),
                                path,
                                operation.path("x-role").asText()));
                    }
                }));
        return operations;
    }

    /** Its path as {@link Client} takes it, with a shop and with 1 for any other variable. */
    String path(String shop) {
        return "/"
                + template.replace("/shops/{id}", shop)
                        .replace("{name}", "igsa")
                        .replaceAll("\\{\\w+}", "1");
    }

    /** Where the document has the schema of a JSON answer. */
    String schemaPointer(int status) {
        return "/paths/" + template.replace("/", "~1") + "/" + method.toLowerCase(Locale.ROOT) + "/responses/" + status
                + "/content/application~1json/schema";
    }

    @Override
    public String toString() {
        return method + " " + template;
    }
}
