package dev.replan.bench;

import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.report.Page;
import dev.replan.cli.spi.CommandHost;
import dev.replan.cli.spi.PolicyOptions;
import dev.replan.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every study has. */
final class StudyOptions {
    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of further bundles to load.")
    private List<Path> plugins = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for Markdown, HTML, CSV and SVG (default: replan-bench/STUDY).")
    private @Nullable Path out;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each search; 0 is one for each core.")
    private @Nullable String threads;

    @Option(names = "--objective", paramLabel = "NAME", description = "default, makespan or weighted.")
    private String objective = "";

    /** Loads the plugins first, so that their strategies are there. */
    Scheduler scheduler(CommandHost host) {
        plugins.forEach(host::loadPlugins);
        return host.service(Scheduler.class);
    }

    /** A policy with these options, and with a study's own settings by name. */
    Policy policy(int defaultThreads, Map<String, String> own) {
        Map<String, String> settings = new LinkedHashMap<>(own);
        settings.put("threads", threads == null ? Integer.toString(defaultThreads) : threads);
        settings.put("objective", objective);
        return asOptions(() -> PolicyText.read(Policy.DEFAULT, settings));
    }

    Path folder(String study) throws IOException {
        Path folder = out == null ? Path.of("replan-bench", study) : out;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException("--out", folder + " is a file; give a folder, as a study writes several files");
        }
        return Files.createDirectories(folder);
    }

    /** As many searches at a time as there are cores for. */
    static int lanes(Policy policy) {
        return policy.threads() == 0 ? 1 : Math.max(1, Runtime.getRuntime().availableProcessors() / policy.threads());
    }

    static void validate(Scheduler scheduler, Policy policy) {
        asOptions(() -> {
            scheduler.validate(policy);
            return policy;
        });
    }

    /** Places a setting's faults at its option. */
    static <T> T asOptions(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException wrong) {
            throw PolicyOptions.inTermsOfOptions(wrong);
        }
    }

    static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(option, value + " is out of range; give a number from " + least + " to " + most);
        }
        return value;
    }

    static int show(Page page, Path folder) {
        System.out.print(page.tables());
        System.err.println("Written to " + folder.resolve("report.md") + " and report.html");
        return 0;
    }
}
