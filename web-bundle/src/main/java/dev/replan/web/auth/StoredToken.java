package dev.replan.web.auth;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Instant;
import java.util.Optional;

/** An identity as the store keeps it. */
final class StoredToken {
    private static final int FORMAT = 1;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private StoredToken() {}

    static String write(Identity identity) {
        return MAPPER.createObjectNode()
                .put("format", FORMAT)
                .put("id", identity.id())
                .put("name", identity.name())
                .put("role", identity.role().word())
                .put("created", identity.created().toString())
                .toString();
    }

    /** Empty for a token that a later release wrote, whose rights this one cannot know. */
    static Optional<Identity> read(String stored) {
        JsonNode token;
        try {
            token = MAPPER.readTree(stored);
        } catch (JsonProcessingException damaged) {
            return Optional.empty();
        }
        if (token.path("format").asInt() != FORMAT) {
            return Optional.empty();
        }
        return Optional.of(new Identity(
                token.path("id").asText(),
                token.path("name").asText(),
                Role.named(token.path("role").asText()),
                Instant.parse(token.path("created").asText())));
    }
}
