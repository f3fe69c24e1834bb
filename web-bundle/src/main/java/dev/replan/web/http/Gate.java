package dev.replan.web.http;

import dev.replan.web.auth.Identity;
import dev.replan.web.auth.Role;
import dev.replan.web.auth.Tokens;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Lets a request in when its token is known, has the role, and is within its rate. */
public final class Gate {
    private static final String SCHEME = "Bearer ";

    private final Tokens tokens;
    private final int rate;
    private final Map<String, Bucket> allowances = new ConcurrentHashMap<>();

    public Gate(Tokens tokens, HttpLimits limits) {
        this.tokens = tokens;
        this.rate = limits.requestsPerSecond();
    }

    /** @throws HttpProblem 401, 403 or 429 */
    Identity admit(@Nullable String authorization, Role needed) {
        if (authorization == null || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw new HttpProblem(
                    401,
                    "A token is needed. Send the header \"Authorization: Bearer TOKEN\".",
                    Map.of("WWW-Authenticate", "Bearer"));
        }
        Identity caller = tokens.identify(
                        authorization.substring(SCHEME.length()).strip())
                .orElseThrow(() -> new HttpProblem(
                        401,
                        "This token is not known, or has been revoked.",
                        Map.of("WWW-Authenticate", "Bearer error=\"invalid_token\"")));
        if (!caller.role().includes(needed)) {
            throw new HttpProblem(
                    403,
                    "This needs the role " + needed.word() + ", and the token has the role "
                            + caller.role().word() + ".");
        }
        if (!allowances.computeIfAbsent(caller.id(), id -> allowance()).tryConsume(1)) {
            throw new HttpProblem(
                    429,
                    "This token has made more than " + rate + " requests a second. Send events in arrays, or raise "
                            + HttpLimits.PREFIX + "requestsPerSecond.",
                    Map.of("Retry-After", "1"));
        }
        return caller;
    }

    private Bucket allowance() {
        return Bucket.builder()
                .withNanosecondPrecision()
                .addLimit(limit -> limit.capacity(2L * rate).refillGreedy(rate, Duration.ofSeconds(1)))
                .build();
    }
}
