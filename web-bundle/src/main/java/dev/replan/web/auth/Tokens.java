package dev.replan.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.replan.api.live.ConflictException;
import dev.replan.api.live.NotFoundException;
import dev.replan.api.store.SharedValues;
import dev.replan.model.InputException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The access tokens. Only their SHA-256 hashes are stored; a token is 256 random bits, so a slow hash would add
 * nothing. Requests are checked against a copy in memory, and so stay possible while the store is lost.
 */
public final class Tokens {
    private static final String PREFIX = "token/";
    private static final int LONGEST_NAME = 100;
    private static final Identity CONFIGURED = new Identity("configured", "admin", Role.ADMIN, Instant.EPOCH);

    private final SecureRandom random = new SecureRandom();
    private final Supplier<SharedValues> store;
    private final Optional<String> configuredKey;
    private volatile Map<String, Identity> byKey = Map.of();

    /** @param configured an administrator's token that is given at each start, and never stored */
    public Tokens(Supplier<SharedValues> store, Optional<String> configured) {
        this.store = store;
        this.configuredKey = configured.map(Tokens::keyOf);
    }

    public Optional<Identity> identify(String secret) {
        String key = keyOf(secret);
        return configuredKey.filter(key::equals).isPresent()
                ? Optional.of(CONFIGURED)
                : Optional.ofNullable(byKey.get(key));
    }

    /** Whether a token that was once accepted has not been revoked since. */
    public boolean valid(Identity identity) {
        return identity.equals(CONFIGURED) || byKey.containsValue(identity);
    }

    /** Reads the store again, to learn what other instances have issued and revoked. */
    public synchronized void refresh() {
        Map<String, Identity> found = new HashMap<>();
        store.get()
                .list(PREFIX)
                .forEach((key, stored) -> StoredToken.read(stored).ifPresent(identity -> found.put(key, identity)));
        byKey = Map.copyOf(found);
    }

    /** Issues an administrator's token if nobody could otherwise sign in as one, and returns it. */
    public synchronized Optional<String> issueFirst() {
        refresh();
        return administrators() > 0
                ? Optional.empty()
                : Optional.of(issue("admin", Role.ADMIN).secret());
    }

    public synchronized Issued issue(String name, Role role) {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw new InputException("name", "say whom the token is for, in 1 to " + LONGEST_NAME + " characters");
        }
        String secret = "rp_" + HexFormat.of().formatHex(randomBytes(32));
        String id = HexFormat.of().formatHex(randomBytes(6));
        Identity identity = new Identity(id, name, role, Instant.now().truncatedTo(ChronoUnit.SECONDS));
        store.get().put(keyOf(secret), StoredToken.write(identity));
        Map<String, Identity> known = new HashMap<>(byKey);
        known.put(keyOf(secret), identity);
        byKey = Map.copyOf(known);
        return new Issued(identity, secret);
    }

    /** The stored tokens, oldest first. */
    public List<Identity> list() {
        return byKey.values().stream()
                .sorted(Comparator.comparing(Identity::created).thenComparing(Identity::name))
                .toList();
    }

    public synchronized void revoke(String id) {
        refresh();
        Map.Entry<String, Identity> token = byKey.entrySet().stream()
                .filter(entry -> entry.getValue().id().equals(id))
                .findFirst()
                .orElseThrow(() -> new NotFoundException("There is no token with the id \"" + id + "\"."));
        if (token.getValue().role() == Role.ADMIN && administrators() == 1) {
            throw new ConflictException("This is the only administrator's token. Issue another before revoking it.");
        }
        store.get().remove(token.getKey());
        refresh();
    }

    private long administrators() {
        long stored = byKey.values().stream()
                .filter(identity -> identity.role() == Role.ADMIN)
                .count();
        return stored + (configuredKey.isPresent() ? 1 : 0);
    }

    private byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }

    private static String keyOf(String secret) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8));
            return PREFIX + HexFormat.of().formatHex(hash);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }

    /** A new token. Its secret cannot be had again. */
    public record Issued(Identity identity, String secret) {}
}
