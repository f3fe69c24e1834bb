package dev.replan.browser.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.browser.support.Board;
import dev.replan.browser.support.Client;
import dev.replan.browser.support.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

class StrategiesIT extends BoardTestBase {
    @Test
    void aPluginAppearsAndABrokenJarIsExplained() throws IOException {
        Path plugin = service.plugins().resolve("example.jar");
        Path broken = service.plugins().resolve("broken.jar");
        board.click("Strategies");
        board.showsIn("[aria-label='Installed strategies']", "igsa");
        assertThat(board.text("main")).doesNotContain("dev.replan.example");

        try (Stream<Path> built = Files.list(Service.ROOT.resolve("extensions/example-strategy/target/plugins"))) {
            Files.copy(built.findFirst().orElseThrow(), plugin);
            Files.writeString(broken, "not a jar");

            board.showsIn("[aria-label='Installed strategies']", "dev.replan.example");
            board.shows("broken.jar is not running");
            JsonNode health = admin.get("//health");
            assertThat(health.path("status").asText()).isEqualTo("degraded");
            assertThat(health.at("/brokenPlugins/0/file").asText()).isEqualTo("broken.jar");
        } finally {
            Files.deleteIfExists(plugin);
            Files.deleteIfExists(broken);
        }
    }

    @Test
    void thePolicyIsEditedLiveAndAWrongValueIsExplained() {
        board.click("Strategies");
        board.type("[name=threshold]", "high");
        board.click("Save policy");
        board.showsIn(".problem", "threshold", "\"high\" cannot be used");

        board.type("[name=threshold]", "1.25");
        board.choose("[name=strategy]", "rule:edd");
        board.click("Save policy");
        board.shows("The policy is changed", "rule:edd In force");
        assertThat(admin.get(shop + "/policy").path("threshold").asDouble()).isEqualTo(1.25);
    }

    @Test
    void aTokenIsIssuedAndRevoked() {
        board.clickOn("[popovertarget=account]");
        board.click("Access tokens");
        board.type("[name=name]", "Night shift");
        board.click("Issue token");
        board.shows("Copy the token for Night shift");
        Client issued = new Client(service.address(), board.text("code"));
        assertThat(issued.get("/me").path("role").asText()).isEqualTo("viewer");

        Board.eventually(() -> board.browser()
                .findElement(By.xpath("//tr[td='Night shift']//button"))
                .click());
        board.click("Revoke");
        Board.eventually(() -> issued.call("GET", "/me", "").expect(401));
    }
}
