package dev.replan.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.StrategyInfo;
import dev.replan.itests.PluginJar;
import dev.replan.itests.plugin.ScriptedStrategy;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Whatever a strategy or its bundle does, the rush order gets a valid plan. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class ContainmentIT extends InFelix {

    @Configuration
    public Option[] configuration() throws IOException {
        return felix();
    }

    @Test
    public void followsTheIgsaBundleAsItStopsAndStarts() throws BundleException {
        Bundle igsa = bundleNamed("dev.replan.igsa");
        assertThat(rushOrder("igsa", "iterations", "2000").strategy()).isEqualTo("igsa");

        igsa.stop();
        assertThat(strategy("igsa")).isEmpty();
        assertFellBack(rushOrder("igsa", "iterations", "2000"), "igsa is not installed");

        igsa.start();
        assertThat(rushOrder("igsa", "iterations", "2000").strategy()).isEqualTo("igsa");
    }

    @Test
    public void aStrategyThatThrows() throws IOException {
        install("acme", "throws");

        assertFellBack(rushOrder("acme", "time", "1h"), "no licence");
    }

    @Test
    public void aStrategyThatOverflowsItsStack() throws IOException {
        install("acme", "overflows");

        assertFellBack(rushOrder("acme", "time", "1h"), "StackOverflowError");
    }

    @Test
    public void aStrategyThatOffersAnInvalidPlan() throws IOException {
        install("acme", "invalid");

        assertFellBack(rushOrder("acme", "time", "1h"), "invalid plan");
    }

    @Test
    public void aStrategyThatTriesToChangeItsInput() throws IOException {
        install("acme", "tampers");

        assertFellBack(rushOrder("acme", "time", "1h"), "UnsupportedOperationException");
    }

    @Test
    public void aStrategyThatIgnoresItsStopSignal() throws IOException {
        install("acme", "deaf");
        try {
            // A stalled machine can use up the budget before the strategy is asked at all.
            Revision revision = await().until(
                            () -> rushOrder("acme", "time", "500ms"),
                            answer -> strategy("acme").orElseThrow().runs() > 0);

            assertFellBack(revision, "deadline");
            await().until(() -> strategy("acme").orElseThrow().failures() > 0);
            assertThat(strategy("acme").flatMap(StrategyInfo::lastFailure)).hasValue("ignored its stop signal");
            assertThat(Boolean.getBoolean(ScriptedStrategy.SEARCHING)).isTrue();
        } finally {
            System.setProperty(ScriptedStrategy.RELEASED, "true");
            await().until(() -> !Boolean.getBoolean(ScriptedStrategy.SEARCHING));
            System.clearProperty(ScriptedStrategy.RELEASED);
        }
    }

    @Test
    public void aStrategyThatIsRemovedInMidSearch() throws IOException {
        install("acme", "patient");
        CompletableFuture<Revision> answer = CompletableFuture.supplyAsync(() -> rushOrder("acme", "time", "1h"));
        await().until(() -> Boolean.getBoolean(ScriptedStrategy.SEARCHING));

        Files.delete(plugins.resolve("acme.jar"));

        await().until(() -> answer.isDone() && !Boolean.getBoolean(ScriptedStrategy.SEARCHING));
        assertFellBack(answer.join(), "removed in mid-search");
    }

    @Test
    public void repeatedFailureSuspendsAStrategyUntilItIsUpgraded() throws IOException {
        install("acme", "throws");
        for (int failures = 0; failures < 3; failures++) {
            assertThat(strategy("acme").orElseThrow().suspended()).isFalse();
            rushOrder("acme", "time", "1h");
        }
        assertThat(strategy("acme").orElseThrow().suspended()).isTrue();
        assertFellBack(rushOrder("acme", "time", "1h"), "suspended");

        new PluginJar("acme", "1.0.1").dropAs(plugins.resolve("acme.jar"));

        awaitVersion("acme", "1.0.1");
        assertThat(strategy("acme").orElseThrow().suspended()).isFalse();
        assertThat(rushOrder("acme", "time", "1h").notices()).isEmpty();
    }

    private static void assertFellBack(Revision revision, String cause) {
        assertThat(revision.strategy()).isEqualTo("rightshift");
        assertThat(revision.reason() + revision.notices()).contains(cause);
    }
}
