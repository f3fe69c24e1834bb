package dev.replan.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class PolicyTest extends EngineFixture {
    @Test
    void changesAreValidatedAllOrNothingAndKept() {
        open().changePolicy(Map.of("threshold", "2", "parameters.gated.depth", "3"));
        assertThatThrownBy(() -> cell().changePolicy(Map.of("threshold", "3", "parameters.gated.depth", "10")))
                .hasMessageContaining("from 1 to 9");
        assertThatThrownBy(() -> cell().changePolicy(Map.of("treshold", ""))).hasMessageContaining("threshold");

        assertThat(restart().policy().threshold()).isEqualTo(2);
        assertThat(cell().policy().parametersOf("gated")).isEqualTo(Map.of("depth", "3"));
    }

    @Test
    void anEmptyValueGivesTheServicesDefaultAgain() {
        open(Map.of("time", "1s"));
        assertThat(cell().changePolicy(Map.of("time", "")).time()).hasSeconds(90);
    }

    @Test
    void theLaterOfTheFileAndTheApiWinsAlsoAfterARestart() {
        open();
        engine.configure("cell", Map.of("threshold", "2", "seed", "5"));
        soon().until(() -> cell().policy().seed() == 5);
        cell().changePolicy(Map.of("threshold", "3"));

        restart();
        engine.configure("cell", Map.of("threshold", "2", "seed", "6"));
        soon().until(() -> cell().policy().seed() == 6);
        assertThat(cell().policy().threshold()).isEqualTo(3);

        engine.configure("cell", Map.of());
        soon().until(() -> cell().policy().seed() == 1);
    }

    @Test
    void aRefusedFileIsReportedUntilItIsMended() {
        open();
        engine.configure("cell", Map.of("strategy", "gatd"));
        soon().until(() -> !engine.health().warnings().isEmpty());
        assertThat(engine.health().warnings().get(0)).contains("dev.replan.policy-cell.cfg", "gatd");
        assertThat(cell().policy().strategy()).isEqualTo("gated");

        engine.configure("cell", Map.of("strategy", "gated"));
        soon().until(() -> engine.health().warnings().isEmpty());
    }

    @Test
    void aNewShopStartsWithItsFile() {
        start();
        engine.configure("cell", Map.of("threshold", "2"));
        assertThat(engine.create("cell", SHOP, Map.of()).policy().threshold()).isEqualTo(2);
    }
}
