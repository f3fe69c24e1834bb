package dev.replan.itests.cli;

import static dev.replan.itests.cli.Replan.workshop;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.replan.itests.PluginJar;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String SHOP = workshop("shop.json");

    @TempDir
    Path folder;

    @Test
    void helpListsTheCommandsOfEveryBundle() throws Exception {
        assertThat(Replan.run(folder, "--help").result())
                .contains(" demo ", " solve ", " replay ", " check ", " strategies ", " template ", " serve ")
                .contains(" backup ", " restore ", " simulate ", " bench ");
    }

    @Test
    void commandsRunAtOnceRepeatThemselvesAndLeaveNoCache() throws Exception {
        String[] solve = {"solve", SHOP, "--json", "--iterations", "300", "--seed", "7", "--threads", "2"};
        try (Replan first = Replan.start(Replan.BUILT, folder, solve);
                Replan second = Replan.start(Replan.BUILT, folder, solve)) {
            assertThat(JSON.readTree(first.result()).get("operations")).hasSize(43);
            assertThat(second.result()).isEqualTo(first.result());
        }
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void replayPrintsOnlyJsonAndWritesItsFiles() throws Exception {
        Replan replay = Replan.run(
                folder,
                "replay",
                SHOP,
                workshop("scenario-1.jsonl"),
                "--plan",
                workshop("plan.json"),
                "--json",
                "--out",
                "report.html",
                "--out",
                "plan.csv");

        JsonNode revisions = JSON.readTree(replay.result()).get("revisions");
        assertThat(revisions).hasSize(2);
        assertThat(revisions.at("/1/strategy").asText()).isEqualTo("rightshift");
        assertThat(revisions.at("/1/plan/makespan").asDouble()).isEqualTo(32.155);
        assertThat(revisions.at("/1/reason").asText()).contains("σ");
        assertThat(folder.resolve("report.html")).content().contains("<svg", "Before", "After");
        assertThat(folder.resolve("plan.csv")).isNotEmptyFile();
    }

    @Test
    void checkExitsOneAndListsTheViolations() throws Exception {
        assertThat(Replan.run(folder, "check", SHOP, workshop("plan.json")).result())
                .contains("valid", "makespan 26 h");
        Files.writeString(folder.resolve("empty.json"), "{\"operations\": []}");

        Replan check = Replan.run(folder, "check", SHOP, "empty.json");

        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).contains("O11", "violations");
    }

    @Test
    void theTemplateCanBeSolvedAndIsNotOverwritten() throws Exception {
        Replan.run(folder, "template").result();

        assertThat(Replan.run(folder, "solve", "shop.xlsx", "--strategy", "rule:edd")
                        .result())
                .contains("Machine", "rule:edd", "makespan");
        assertRefused(Replan.run(folder, "template"), "shop.xlsx", "--force");
    }

    @Test
    void pluginsAddAStrategyAndOneThatCannotRunIsExplained() throws Exception {
        Path broken = Files.createDirectory(folder.resolve("broken"));
        new PluginJar("acme", "1.0.0").importing("com.example.maths").dropAs(broken.resolve("acme.jar"));
        Path example = Replan.ROOT.resolve("extensions/example-strategy/target/plugins");

        Replan strategies = Replan.run(folder, "strategies", "--plugins", example.toString(), "--plugins", "broken");

        assertThat(strategies.result())
                .contains("dev.replan.example.strategy", "igsa", "igsa-paper", "rule:atcs")
                .doesNotContain("acme");
        assertThat(strategies.err()).contains("acme.jar", "It needs the package com.example.maths");
    }

    @Test
    void aMalformedShopOrEventIsRefusedByFileAndPlace() throws Exception {
        Files.writeString(folder.resolve("typo.json"), "{\"machines\": [{\"id\": \"M1\"}], \"ordres\": []}");
        Files.writeString(
                folder.resolve("events.jsonl"),
                "{\"id\": \"e1\", \"at\": 1, \"type\": \"order.cancelled\", \"orderId\": \"J99\"}\n");

        assertRefused(Replan.run(folder, "solve", "typo.json"), "typo.json", "ordres", "orders");
        assertRefused(
                Replan.run(folder, "replay", SHOP, "events.jsonl", "--plan", workshop("plan.json"), "--json"),
                "events.jsonl",
                "J99");
    }

    @Test
    void mistakesInTheCommandAreRefusedBeforeAnySearch() throws Exception {
        Path shop = Files.copy(Path.of(SHOP), folder.resolve("shop.json"));

        assertRefused(Replan.run(folder, "slove"), "slove", "solve");
        assertRefused(Replan.run(folder, "solve", SHOP, "--strategy", "isga"), "--strategy", "isga", "igsa");
        assertRefused(Replan.run(folder, "solve", "shop.json", "--time", "1h", "--out", "shop.json"), "an input");
        assertThat(shop).hasSameBinaryContentAs(Path.of(SHOP));
    }

    private static void assertRefused(Replan run, String... words) throws InterruptedException {
        assertThat(run.status()).as(run::err).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(words).doesNotContain("\tat ", "Exception");
    }
}
