package dev.replan.web.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.web.http.Json;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PolicyJsonTest {
    @Test
    void whatIsReadCanBeSentBack() {
        Policy policy = PolicyText.read(
                Policy.DEFAULT,
                Map.of(
                        "threshold",
                        "20",
                        "iterations",
                        "1000",
                        "ladder",
                        "1.2=rule:atcs",
                        "learn",
                        "true",
                        "parameters.igsa.size",
                        "4"));

        JsonNode sentBack = Json.read(Json.bytes(PolicyJson.of(policy)));

        assertThat(PolicyText.write(PolicyText.read(Policy.DEFAULT, PolicyJson.settings(sentBack))))
                .isEqualTo(PolicyText.write(policy));
    }

    @Test
    void listsObjectsAndNullAreUnderstood() {
        String body = "{\"weights\": [0.6, 0.4, 0], \"parameters\": {\"igsa\": {\"size\": 10.0}}, \"shadow\": null}";

        assertThat(PolicyJson.settings(Json.read(body.getBytes(UTF_8))))
                .isEqualTo(Map.of("weights", "0.6,0.4,0", "parameters.igsa.size", "10", "shadow", ""));
    }
}
