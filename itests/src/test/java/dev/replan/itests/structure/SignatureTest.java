package dev.replan.itests.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.strategy.Progress;
import dev.replan.api.strategy.Strategy;
import java.io.IOException;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Version;

class SignatureTest {

    @Test
    void aRemovedMethodNeedsANewMajorVersion() throws IOException {
        Signature released = signature("1.0.0", "nothing");

        assertThat(signature("1.1.0", "searched").faultsSince(released))
                .containsExactly("removed or changed, which breaks callers: Progress has searched(long): void");
        assertThat(signature("2.0.0", "searched").faultsSince(released)).isEmpty();
    }

    @Test
    void aNewMethodThatPluginsMustWriteBreaksThem() throws IOException {
        assertThat(signature("1.1.0", "nothing").faultsSince(signature("1.0.0", "name()")))
                .containsExactly("breaks plugins unless it has a default: Strategy must implement name(): String");
    }

    @Test
    void aDefaultMethodOrOneOfAProviderTypeNeedsOnlyANewMinorVersion() throws IOException {
        for (String added : List.of("parameters()", "searched")) {
            Signature released = signature("1.0.0", added);

            assertThat(signature("1.0.0", "nothing").faultsSince(released))
                    .singleElement()
                    .asString()
                    .contains("raise the minor version", added);
            assertThat(signature("1.1.0", "nothing").faultsSince(released)).isEmpty();
        }
    }

    @Test
    void readsWhatItWrites() throws IOException {
        Signature signature = signature("1.2.3", "nothing");

        assertThat(Signature.parse(signature.text().lines().toList())).isEqualTo(signature);
    }

    private static Signature signature(String version, String without) throws IOException {
        Signature whole = Signature.of(new Version(version), List.of(Strategy.class, Progress.class));
        TreeSet<String> facts = new TreeSet<>(whole.facts());
        facts.removeIf(fact -> fact.contains(without));
        return new Signature(whole.version(), facts);
    }
}
