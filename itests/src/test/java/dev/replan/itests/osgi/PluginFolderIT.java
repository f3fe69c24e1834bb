package dev.replan.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.plugins.PluginFile;
import dev.replan.api.plugins.PluginFile.State;
import dev.replan.api.plugins.Plugins;
import dev.replan.itests.PluginJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.ServiceListener;

/** Jars that come, change and go while the framework runs. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class PluginFolderIT extends InFelix {
    @Inject
    Plugins report;

    @Configuration
    public Option[] configuration() throws IOException {
        return felix();
    }

    @Test
    public void installsUpgradesAndRemoves() throws IOException {
        install("acme", "throws");
        assertThat(rushOrder("acme", "iterations", "1").notices().toString()).contains("no licence");

        new PluginJar("acme", "1.1.0").dropAs(plugins.resolve("acme.jar"));
        awaitVersion("acme", "1.1.0");
        assertThat(rushOrder("acme", "iterations", "1").notices()).isEmpty();
        await().until(() -> report.files()
                .equals(List.of(new PluginFile("acme.jar", "com.example.acme", "1.1.0", State.ACTIVE, ""))));

        Files.delete(plugins.resolve("acme.jar"));
        awaitVersion("acme", "none");
        await().until(() -> report.files().isEmpty());
    }

    @Test
    public void aStrategyIsNeverAbsentDuringItsUpgrade() throws IOException {
        install("acme", "sound");
        List<Boolean> present = new CopyOnWriteArrayList<>();
        ServiceListener listener = event -> present.add(strategy("acme").isPresent());
        context.addServiceListener(listener);

        new PluginJar("acme", "2.0.0").dropAs(plugins.resolve("acme.jar"));
        await().until(() ->
                report.files().stream().anyMatch(file -> file.version().equals("2.0.0")));

        context.removeServiceListener(listener);
        assertThat(present).isNotEmpty().containsOnly(true);
    }

    @Test
    public void aRebuildWithTheSameVersionReplacesTheOldOne() throws IOException {
        install("acme", "throws");
        long old = bundleNamed("com.example.acme").getBundleId();

        new PluginJar("acme", "1.0.0").dropAs(plugins.resolve("acme.jar"));

        await().until(() -> context.getBundle(old) == null && strategy("acme").isPresent());
        assertThat(rushOrder("acme", "iterations", "1").notices()).isEmpty();
    }

    @Test
    public void theHighestVersionServesAndTheLowerReturnsWhenItGoes() throws IOException {
        new PluginJar("acme", "1.10.0").dropAs(plugins.resolve("high.jar"));
        awaitFile("high.jar", State.ACTIVE);
        new PluginJar("acme", "1.9.0").dropAs(plugins.resolve("low.jar"));
        awaitFile("low.jar", State.ACTIVE);
        assertThat(strategy("acme").orElseThrow().version()).isEqualTo("1.10.0");

        Files.delete(plugins.resolve("high.jar"));

        awaitVersion("acme", "1.9.0");
    }

    @Test
    public void aRenamedJarKeepsServingAndACopyIsReported() throws IOException {
        install("acme", "sound");
        Files.move(plugins.resolve("acme.jar"), plugins.resolve("renamed.jar"));
        awaitFile("renamed.jar", State.ACTIVE);

        Files.copy(plugins.resolve("renamed.jar"), plugins.resolve("copy.jar"));

        await().until(() -> file("copy.jar")
                .filter(copy -> copy.problem().contains("Another jar"))
                .isPresent());
        assertThat(strategy("acme")).isPresent();
    }

    @Test
    public void everyMissingRequirementIsNamedInPlainWords() throws IOException {
        new PluginJar("acme", "1.0.0")
                .importing("com.example.maths;version=\"[2.1,3)\",dev.replan.api.schedule;version=\"[9,10)\"")
                .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
                .dropAs(plugins.resolve("acme.jar"));

        assertThat(awaitFile("acme.jar", State.UNRESOLVED).problem())
                .contains(
                        "the package com.example.maths, version 2.1.0 or later but below 3.0.0, which nothing",
                        "the package dev.replan.api.schedule, version 9.0.0 or later but below 10.0.0, and only 1.",
                        "It needs Java 99")
                .doesNotContain("osgi.", "dev.replan.api.strategy");
    }

    @Test
    public void anUnresolvedJarStartsWhenItsLibraryArrivesAndStopsWhenItGoes() throws IOException {
        new PluginJar("acme", "1.0.0").importing("com.example.maths").dropAs(plugins.resolve("acme.jar"));
        awaitFile("acme.jar", State.UNRESOLVED);

        new PluginJar("maths", "1.0.0")
                .header("Export-Package", "com.example.maths")
                .dropAs(plugins.resolve("maths.jar"));
        awaitVersion("acme", "1.0.0");
        awaitFile("acme.jar", State.ACTIVE);

        Files.delete(plugins.resolve("maths.jar"));
        assertThat(awaitFile("acme.jar", State.UNRESOLVED).problem()).contains("com.example.maths");
        assertThat(strategy("acme")).isEmpty();
    }

    @Test
    public void aBrokenUpgradeLeavesTheOldVersionServing() throws IOException {
        install("acme", "sound");
        Path jar = plugins.resolve("acme.jar");

        byte[] whole = new PluginJar("acme", "2.0.0").bytes();
        Files.write(jar, Arrays.copyOf(whole, whole.length / 2));
        assertThat(awaitFile("acme.jar", State.INVALID).problem()).contains("Copy it again", "1.0.0 keeps running");
        new PluginJar("acme", "2.0.0").importing("com.example.maths").dropAs(jar);
        assertThat(awaitFile("acme.jar", State.UNRESOLVED).problem()).contains("1.0.0 keeps running");
        new PluginJar("acme", "2.0.0")
                .header("Bundle-Activator", "dev.replan.itests.plugin.FailingActivator")
                .dropAs(jar);
        assertThat(awaitFile("acme.jar", State.FAILED).problem()).contains("dongle", "1.0.0 keeps running");
        new PluginJar("acme", "2.0.1").behaving("unlicensed").dropAs(jar);
        await().until(() -> file("acme.jar").orElseThrow().version().equals("2.0.1"));
        assertThat(awaitFile("acme.jar", State.FAILED).problem()).contains("licence has run out", "keeps running");
        assertThat(strategy("acme").orElseThrow().version()).isEqualTo("1.0.0");

        Files.write(jar, whole);
        awaitVersion("acme", "2.0.0");
    }

    @Test
    public void aPlainJarIsReportedWithTheRemedy() throws IOException {
        new PluginJar("acme", "1.0.0").without("Bundle-SymbolicName").dropAs(plugins.resolve("plain.jar"));

        assertThat(awaitFile("plain.jar", State.INVALID).problem()).contains("not an OSGi bundle", "bnd");
    }

    private PluginFile awaitFile(String name, State state) {
        return await().until(() -> file(name).filter(file -> file.state() == state), Optional::isPresent)
                .orElseThrow();
    }

    private Optional<PluginFile> file(String name) {
        return report.files().stream().filter(file -> file.file().equals(name)).findFirst();
    }
}
