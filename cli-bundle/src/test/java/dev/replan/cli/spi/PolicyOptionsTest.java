package dev.replan.cli.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.model.InputException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PolicyOptionsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --strategy   | strategy   | rule:spt
            --time       | time       | 200ms
            --iterations | iterations | 7
            --seed       | seed       | -3
            --threads    | threads    | 3
            --objective  | objective  | weighted
            --weights    | weights    | 1,0,2
            --timing     | timing     | backward
            --policy     | policy     | never
            --threshold  | threshold  | 2.5
            --ladder     | ladder     | 1.2=rule:atcs,1.8=igsa
            --frozen     | frozen     | 2h
            --least-gain | leastGain  | 0.02
            --impact     | impact     | vendor
            """)
    void eachOptionChangesItsSettingAndNoOther(String option, String setting, String value) {
        Map<String, String> expected = PolicyText.write(Policy.DEFAULT);
        expected.put(setting, value);

        assertThat(PolicyText.write(policy(option, value))).isEqualTo(expected);
    }

    @Test
    void aParameterWithoutAStrategyBelongsToTheChosenOne() {
        Policy policy = policy("--strategy", "example", "-P", "changes=3", "-P", "igsa.population=4");

        assertThat(policy.parameters()).isEqualTo(Map.of("example.changes", "3", "igsa.population", "4"));
    }

    @Test
    void everyWrongValueIsNamedByItsOption() {
        assertThatThrownBy(() -> policy("--time", "5", "--least-gain", "lots"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("--time: \"5\"", "200ms", "--least-gain: \"lots\"");
    }

    private static Policy policy(String... arguments) {
        return CommandLine.populateCommand(new PolicyOptions(), arguments).over(Policy.DEFAULT);
    }
}
