package dev.replan.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;
import static org.ops4j.pax.exam.CoreOptions.systemTimeout;

import dev.replan.api.format.Formats;
import dev.replan.api.plugins.PluginFolders;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.schedule.Step;
import dev.replan.api.schedule.StrategyInfo;
import dev.replan.itests.PluginJar;
import dev.replan.model.check.PlanChecker;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.After;
import org.junit.Before;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.util.Filter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** A test in a real Felix, with the bundles that the runtime ships and a watched plugins folder. */
public abstract class InFelix {
    private static final long PATIENCE_MILLIS = 120_000;

    @Inject
    BundleContext context;

    @Inject
    @Filter(timeout = PATIENCE_MILLIS)
    Scheduler scheduler;

    @Inject
    Formats formats;

    @Inject
    PluginFolders folders;

    Path plugins;

    /** Runs outside the framework. Jetty, the shell and File Install are left out. */
    static Option[] felix(Option... more) throws IOException {
        List<Option> options = new ArrayList<>(List.of(
                junitBundles(),
                systemTimeout(PATIENCE_MILLIS),
                systemPackages(
                        "org.slf4j;org.slf4j.spi;org.slf4j.helpers;org.slf4j.event;version=2.0.20",
                        "org.slf4j;org.slf4j.spi;org.slf4j.helpers;version=1.7.36",
                        "org.assertj.core.api;org.awaitility;org.awaitility.core"),
                frameworkProperty("replan.plugins.pollMillis").value("10")));
        try (Stream<Path> jars =
                Files.list(Path.of(System.getProperty("replan.root"), "runtime/target/replan/bundles"))) {
            jars.filter(jar -> !jar.getFileName().toString().matches(".*(jetty|web-bundle|gogo|fileinstall).*"))
                    .sorted()
                    .forEach(jar -> options.add(bundle("reference:" + jar.toUri())));
        }
        options.addAll(List.of(more));
        return options.toArray(Option[]::new);
    }

    static Path scratch(String prefix) throws IOException {
        return Files.createTempDirectory(Path.of(System.getProperty("replan.root"), "itests/target"), prefix);
    }

    static ConditionFactory await() {
        return Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofMillis(PATIENCE_MILLIS));
    }

    @Before
    public void watchAnEmptyFolder() throws IOException {
        plugins = scratch("plugins-");
        folders.watch(plugins);
    }

    @After
    public void removeThePlugins() throws IOException {
        try (Stream<Path> jars = Files.list(plugins)) {
            for (Path jar : jars.toList()) {
                Files.delete(jar);
            }
        }
        await().until(() -> Stream.of(context.getBundles())
                .noneMatch(bundle -> bundle.getLocation().startsWith("plugin:")));
    }

    Optional<StrategyInfo> strategy(String name) {
        return scheduler.strategies().stream()
                .filter(strategy -> strategy.name().equals(name))
                .findFirst();
    }

    void awaitVersion(String name, String version) {
        await().until(() -> strategy(name).map(StrategyInfo::version).orElse("none"), version::equals);
    }

    void install(String name, String behaviour) throws IOException {
        new PluginJar(name, "1.0.0").behaving(behaviour).dropAs(plugins.resolve(name + ".jar"));
        awaitVersion(name, "1.0.0");
    }

    Bundle bundleNamed(String symbolicName) {
        return Stream.of(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    /** Answers the workshop's second rush order with a full reschedule, and checks the plan against its own floor. */
    Revision rushOrder(String strategy, String budget, String amount) {
        Step untouched = shiftedRushOrder();
        Policy policy = PolicyText.read(Policy.DEFAULT, Map.of("strategy", strategy, budget, amount));
        Revision revision = scheduler.improve(scheduler.shift(shiftedRushOrder().snapshot(), policy), Control.NONE);
        assertThat(PlanChecker.check(untouched.snapshot(), revision.plan())).isEmpty();
        return revision;
    }

    private Step shiftedRushOrder() {
        Shop shop = formats.readShop("shop.json", formats.workshopFile("shop.json"));
        Plan plan = formats.readPlan("plan.json", formats.workshopFile("plan.json"), shop);
        List<Step> steps = new ArrayList<>();
        scheduler.replay(
                shop,
                Optional.of(plan),
                formats.readEvents("events", formats.workshopFile("scenario-2.jsonl"), shop, OptionalLong.empty()),
                PolicyText.read(Policy.DEFAULT, Map.of("strategy", "rightshift")),
                Control.NONE,
                steps::add);
        return steps.get(1);
    }
}
