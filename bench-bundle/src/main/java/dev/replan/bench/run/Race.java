package dev.replan.bench.run;

import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Scheduler;
import dev.replan.bench.plant.PlantSpec;
import dev.replan.bench.report.Page;
import dev.replan.bench.report.Text;
import dev.replan.model.objective.ObjectiveKind;
import dev.replan.model.plan.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs every contender on every instance, seed after seed, and saves the results as they come. */
public record Race(Scheduler scheduler, List<Instance> instances, List<Contender> contenders, int lanes) {
    /** The CSV file gets each run at once; the page is redrawn this often. */
    private static final Duration REDRAW = Duration.ofSeconds(15);

    private static final Duration WARM_UP = Duration.ofSeconds(1);

    /** Returns the final page, which is also in the folder beside {@code runs.csv}. */
    public Page run(Path folder, Function<Runs, Page> report, Consumer<String> progress) throws IOException {
        List<Supplier<Run>> jobs = jobs();
        RunLog log = new RunLog(folder.resolve("runs.csv"));
        progress.accept("Warming up for " + jobs.size() + " runs");
        warmUp();
        List<Run> done = new ArrayList<>();
        AtomicLong redrawAt = new AtomicLong(System.nanoTime());
        Lanes.run(lanes, jobs, run -> {
            done.add(run);
            log.add(run);
            progress.accept(done.size() + "/" + jobs.size() + " " + describe(run));
            if (System.nanoTime() - redrawAt.get() >= 0) {
                report.apply(new Runs(done))
                        .text("Unfinished: " + done.size() + " of " + jobs.size() + " runs.")
                        .write(folder);
                redrawAt.set(System.nanoTime() + REDRAW.toNanos());
            }
        });
        Page page = report.apply(new Runs(done));
        page.write(folder);
        return page;
    }

    /** How the runs were made, in a sentence or two. */
    public String conditions() {
        int threads = contenders.get(0).policy().threads();
        Map<Integer, String> seeds = contenders.stream()
                .collect(Collectors.groupingBy(
                        Contender::seeds,
                        TreeMap::new,
                        Collectors.mapping(Contender::label, Collectors.joining("; "))));
        return "Threads for each run: " + (threads == 0 ? "one for each core" : threads) + ". Runs at a time: " + lanes
                + ". Seeds: "
                + seeds.entrySet().stream()
                        .map(count -> count.getKey() + (seeds.size() == 1 ? "" : " for " + count.getValue()))
                        .collect(Collectors.joining(", and "))
                + ". All runs share one warmed-up JVM, and every plan is checked.";
    }

    /** Without this, whoever runs first would pay for loading and compiling the code that all share. */
    private void warmUp() {
        Snapshot plant = Snapshot.of(PlantSpec.of(30, 9, false, 1).generate().shop());
        Set<String> warm = new HashSet<>();
        for (Contender contender : contenders) {
            Policy policy = contender.policy();
            if (policy.iterations().isEmpty() && warm.add(policy.strategy())) {
                Policy.Builder brief = policy.toBuilder().time(Collections.min(List.of(policy.time(), WARM_UP)));
                scheduler.first(plant, brief.objective(ObjectiveKind.DEFAULT).build(), Control.NONE);
                scheduler.first(plant, brief.objective(ObjectiveKind.MAKESPAN).build(), Control.NONE);
            }
        }
    }

    private List<Supplier<Run>> jobs() {
        int seeds = contenders.stream().mapToInt(Contender::seeds).max().orElse(0);
        List<Supplier<Run>> jobs = new ArrayList<>();
        IntStream.rangeClosed(1, seeds).forEach(seed -> {
            for (Instance instance : instances) {
                contenders.stream()
                        .filter(contender -> seed <= contender.seeds())
                        .forEach(contender -> jobs.add(() -> Run.measure(scheduler, instance, contender, seed)));
            }
        });
        return jobs;
    }

    private static String describe(Run run) {
        return run.instance().name() + ", " + run.contender().label() + ", seed " + run.seed() + ": "
                + run.yardstick().name() + " " + Text.figure(run.figure())
                + (run.known().isPresent() ? ", gap " + Text.percent(run.gap()) : "")
                + (run.trouble().isEmpty() ? "" : " (" + run.trouble() + ")");
    }
}
