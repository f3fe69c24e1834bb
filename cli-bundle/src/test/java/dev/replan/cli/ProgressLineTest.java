package dev.replan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.model.plan.Plan;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();

    @Test
    void timesOnlyTheLatestOffer() {
        try (ProgressLine line = line(false)) {
            line.offered(Duration.ZERO, () -> {
                throw new AssertionError("an offer that was replaced is never timed");
            });
            line.offered(Duration.ZERO, () -> Plan.EMPTY);
            line.show();
        }

        assertThat(written.toString(UTF_8)).matches("Planning, [\\d.]+ s: 0 rows\\R");
    }

    @Test
    void outlivesAFaultyOfferAndLeavesATerminalClean() {
        try (ProgressLine line = line(true)) {
            line.offered(Duration.ZERO, () -> {
                throw new IllegalArgumentException("a task is missing");
            });
            line.show();
        }

        assertThat(written.toString(UTF_8)).matches("\rPlanning, [\\d.]+ s\r +\r");
    }

    private ProgressLine line(boolean terminal) {
        return new ProgressLine(
                new PrintStream(written, true, UTF_8),
                terminal,
                plan -> plan.rows().size() + " rows");
    }
}
