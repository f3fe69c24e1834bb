package dev.replan.api.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.model.InputException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyTextTest {
    @Test
    void readsWhatItWrites() {
        Policy policy = PolicyText.read(
                Policy.DEFAULT,
                Map.of(
                        "policy",
                        "Always",
                        "time",
                        "1.5s",
                        "ladder",
                        "1.2=rule:atcs, 1.8=igsa",
                        "leastGain",
                        "2%",
                        "frozen",
                        "PT90M",
                        "weights",
                        "1,0,0.5",
                        "iterations",
                        "40",
                        "shadow",
                        "cpsat",
                        "parameters.rule:x.y.depth",
                        "3"));
        assertThat(policy.mode()).isEqualTo(PolicyMode.ALWAYS);
        assertThat(policy.time()).isEqualTo(Duration.ofMillis(1500));
        assertThat(policy.ladder()).containsExactly(new Band(1.2, "rule:atcs"), new Band(1.8, "igsa"));
        assertThat(policy.leastGain()).isEqualTo(0.02);
        assertThat(policy.parametersOf("rule:x.y")).isEqualTo(Map.of("depth", "3"));
        assertThat(PolicyText.read(Policy.DEFAULT, PolicyText.write(policy))).isEqualTo(policy);
    }

    @Test
    void theEmptyTextRestoresADefault() {
        Policy changed = PolicyText.read(Policy.DEFAULT, Map.of("threshold", "2", "parameters.igsa.tabu", "false"));
        assertThat(PolicyText.read(changed, Map.of("threshold", "", "parameters.igsa.tabu", "")))
                .isEqualTo(Policy.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time|5|with its unit", "time|-1s|with its unit", "time|999999999999d|up to 1d",
                        "threshold|NaN|give a number",
                "policy|sometimes|threshold, always, never", "ladder|2=a,1=b|rising", "weights|0,0,0|not all 0",
                        "threads|1.5|whole number"
            })
    void namesTheSettingTheValueAndTheRemedy(String name, String value, String remedy) {
        assertThatThrownBy(() -> PolicyText.read(Policy.DEFAULT, Map.of(name, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name + ": \"" + value + "\"", remedy);
    }

    @Test
    void suggestsTheNearestSetting() {
        assertThatThrownBy(() -> PolicyText.read(Policy.DEFAULT, Map.of("treshold", "2")))
                .hasMessageContaining("did you mean \"threshold\"?");
    }
}
