package dev.replan.web.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.live.ConflictException;
import dev.replan.api.live.UnavailableException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TokensTest {
    private final MemoryValues store = new MemoryValues();
    private final Tokens tokens = instance(Optional.empty());

    @Test
    void theFirstStartIssuesAnAdministratorsTokenAndLaterOnesKeepIt() {
        String first = tokens.issueFirst().orElseThrow();

        Tokens restarted = instance(Optional.empty());
        assertThat(restarted.issueFirst()).isEmpty();
        assertThat(restarted.identify(first).map(Identity::role)).contains(Role.ADMIN);
        assertThat(restarted.identify(first + "x")).isEmpty();
        assertThat(restarted.identify("")).isEmpty();
    }

    @Test
    void aConfiguredTokenIsTheAdministratorsAndIsNotStored() {
        Tokens configured = instance(Optional.of("secret"));

        assertThat(configured.issueFirst()).isEmpty();
        assertThat(configured.identify("secret").map(Identity::role)).contains(Role.ADMIN);
        assertThat(store.values).isEmpty();
    }

    @Test
    void nothingThatIsStoredServesAsAToken() {
        String secret = tokens.issue("MES", Role.OPERATOR).secret();

        String key = store.values.firstKey();
        assertThat(store.values.toString()).doesNotContain(secret.substring(3));
        assertThat(tokens.identify(key)).isEmpty();
        assertThat(tokens.identify(key.substring(key.indexOf('/') + 1))).isEmpty();
    }

    @Test
    void aRevocationReachesAnotherInstance() {
        Tokens.Issued issued = tokens.issue("MES", Role.OPERATOR);
        Tokens other = instance(Optional.empty());
        other.refresh();
        assertThat(other.valid(issued.identity())).isTrue();

        tokens.revoke(issued.identity().id());
        other.refresh();

        assertThat(tokens.identify(issued.secret())).isEmpty();
        assertThat(other.valid(issued.identity())).isFalse();
    }

    @Test
    void theLastAdministratorCannotBeLockedOut() {
        String only = tokens.issue("first", Role.ADMIN).identity().id();
        assertThatThrownBy(() -> tokens.revoke(only)).isInstanceOf(ConflictException.class);

        tokens.issue("second", Role.ADMIN);
        tokens.revoke(only);

        assertThat(tokens.list()).extracting(Identity::name).containsExactly("second");
    }

    @Test
    void tokensStayInForceWhileTheStoreIsLost() {
        String secret = tokens.issue("MES", Role.OPERATOR).secret();
        store.lost = true;

        assertThatThrownBy(tokens::refresh).isInstanceOf(UnavailableException.class);
        assertThat(tokens.identify(secret)).isPresent();
    }

    @Test
    void aTokenInALaterFormatGrantsNothing() {
        String secret = tokens.issue("MES", Role.ADMIN).secret();
        store.values.replaceAll((key, token) -> token.replace("\"format\":1", "\"format\":2"));

        tokens.refresh();

        assertThat(tokens.identify(secret)).isEmpty();
    }

    private Tokens instance(Optional<String> configured) {
        return new Tokens(() -> store, configured);
    }
}
