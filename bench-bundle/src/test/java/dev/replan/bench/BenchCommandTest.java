package dev.replan.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.model.InputException;
import dev.replan.model.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
    /** Two jobs on two machines, whose optimum is 8. */
    private static final String TWO_BY_TWO = "2 2\n0 6 1 1\n0 1 1 6\n";

    private final Workbench workbench = new Workbench();

    @TempDir
    private Path root;

    private Path instances;
    private Path out;

    @BeforeEach
    void writeInstances() throws IOException {
        instances = Files.createDirectories(root.resolve("instances/jsp"));
        out = root.resolve("out");
        for (String name : List.of("tiny1", "tiny2", "other")) {
            Files.writeString(instances.resolve(name + ".txt"), TWO_BY_TWO);
        }
        Files.writeString(root.resolve("instances/bounds.csv"), "name,lower,upper\ntiny1,8,8\ntiny2,4,5\n");
    }

    @Test
    void averagesTheGapsOfAGroupAgainstTheBoundsAboveIt() throws IOException {
        workbench.bench(
                "--strategy igsa,igsa-paper+population=4/1 --iterations 200 --seeds 2 --group t=tiny? --out",
                out,
                instances);

        assertThat(report())
                .contains("| Work | Measure | igsa, 200 iterations | igsa-paper+population=4, 200 iterations |")
                .contains("| t (2) | gap | 30.00% | 30.00% |")
                .contains("| tiny2 | gap to 5 | 60.00% | 60.00% |")
                .doesNotContain("other", "Unfinished");
        assertThat(Files.readAllLines(out.resolve("runs.csv"))).hasSize(1 + 2 * (2 + 1));
        assertThat(out.resolve("convergence-tiny1.svg")).content().contains("<polyline", "best known");
    }

    @Test
    void aPlantIsJudgedByItsTardiness() throws IOException {
        workbench.generate("--orders 6 --machines 3 --shifts", root.resolve("plants/small"));
        workbench.bench("--iterations 50 --seeds 1 --out", out, root.resolve("plants"), Path.of("plant-5x2"));

        assertThat(report()).contains("| small | tardiness |", "| plant-5x2 | tardiness |");
    }

    @Test
    void aStrategyWithNoPlanIsMarkedInEveryRunInsteadOfBeingCredited() throws IOException {
        workbench
                .with("broken", (request, progress) -> progress.offer(Plan.EMPTY))
                .bench("--strategy broken --iterations 5 --seeds 5 --out", out, instances.resolve("tiny1.txt"));

        assertThat(report()).contains("% † |");
        assertThat(Files.readAllLines(out.resolve("runs.csv")).stream().skip(1))
                .hasSize(5)
                .allMatch(row -> row.contains("invalid plan"));
    }

    @Test
    void namesStayText() throws IOException {
        workbench
                .with(
                        "-<b>|x",
                        (request, progress) ->
                                progress.offer(request.reference().orElseThrow()))
                .bench("--strategy=-<b>|x --iterations 5 --seeds 1 --out", out, instances.resolve("tiny1.txt"));

        assertThat(report()).contains("-\\<b>\\|x");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("-&lt;b&gt;|x")
                .doesNotContain("<b>");
        assertThat(out.resolve("convergence-tiny1.svg")).content().doesNotContain("<b>");
        assertThat(out.resolve("runs.csv")).content().contains(",'-<b>|x,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--strategy igsa+tabu; NAME[+PARAMETER=VALUE]",
                "--strategy igsa+tabu=maybe; true or false",
                "--strategy isga; igsa",
                "--time soon; soon",
                "--seeds 0; --seeds",
                "--group lawrence; la01",
                "--group nobody; taillard",
                "--seeds 2 ablation; put them after it",
                "paper; extensions/baselines"
            })
    void aWrongOptionIsRefusedBeforeAnythingIsWritten(String words, String remedy) {
        assertThatThrownBy(() -> workbench.bench(words + " --out", out, instances))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(remedy);
        assertThat(out).doesNotExist();
    }

    @Test
    void thePapersReportHasItsTablesAndCharts() throws IOException {
        for (String rival : List.of("ga", "ica", "hpso")) {
            workbench.with(
                    rival, (request, progress) -> progress.offer(request.problem(), new int[][] {{0, 2}, {1, 3}}));
        }
        workbench.bench("paper --runs 2 --iterations 300 --group t=tiny* --out", out, instances);

        assertThat(report())
                .contains("| tiny1 | 8 | 8 | 0.00% |", "| 13 | 62.50% |")
                .contains("| igsa against ga | 2 | 2 / 0 / 0 | 0 | 0.5000 | no significant difference |")
                .contains("| 1 | 1.3784 | 32.155 |", "| 3 | 2.0038 | 38.212 |");
        assertThat(out.resolve("scenario-2-igsa.svg")).content().contains("<svg");
    }

    @Test
    void theAblationLeavesOutEachPart() throws IOException {
        workbench.bench("ablation --seeds 1 --iterations 100 --out", out, instances);

        for (String part : List.of("population", "annealing", "tabu", "adaptive")) {
            assertThat(report()).containsPattern("igsa\\+" + part + "=(true|false) \\| 0.00% ");
        }
    }

    @Test
    void theThresholdStudyRunsFromAlwaysToNever() throws IOException {
        workbench.generate("--orders 8 --machines 4 --events 4", root.resolve("plant"));
        workbench.bench("threshold --thresholds 3,1 --iterations 20 --out", out, root.resolve("plant"));

        assertThat(report()).containsSubsequence("| always |", "| 1 |", "| 3 |", "| never | 0 of 4 |", ".svg");
    }

    @Test
    void theScaleStudyReportsEveryPart() throws IOException {
        workbench.bench("scale --orders 10 --operations 300 --time 20ms --out", out);

        assertThat(report())
                .containsSubsequence(
                        "| 100 orders |", "Two threads", "Overrun", "| Shifts: cold, 200 ms |", "| Full reschedule |");
    }

    @Test
    void generateRepeatsItselfAndReplacesNothingUnasked() throws IOException {
        Path plant = root.resolve("plant");
        workbench.generate("--orders 5 --seed 4", plant);
        String first = Files.readString(plant.resolve("shop.json"));

        assertThatThrownBy(() -> workbench.generate("--orders 6", plant)).hasMessageContaining("--force");
        workbench.generate("--orders 5 --seed 4 --force", plant);
        assertThat(plant.resolve("shop.json")).hasContent(first);
    }

    private String report() throws IOException {
        return Files.readString(out.resolve("report.md"));
    }
}
