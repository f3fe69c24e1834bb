package dev.replan.benchmarks;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, or those whose names match the argument, and prints a Markdown table. */
public final class Microbenchmarks {
    private Microbenchmarks() {}

    public static void main(String[] args) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(args.length == 0 ? "." : args[0])
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(4))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        System.out.println("| Benchmark | Case | Microseconds | Error (99.9%) |\n|---|---|--:|--:|");
        for (RunResult result : new Runner(options).run()) {
            BenchmarkParams params = result.getParams();
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %s | %.2f | %.2f |%n",
                    result.getPrimaryResult().getLabel(),
                    params.getParamsKeys().stream()
                            .map(key -> key + ": " + params.getParam(key))
                            .collect(Collectors.joining(", ")),
                    result.getPrimaryResult().getScore(),
                    result.getPrimaryResult().getScoreError());
        }
    }
}
