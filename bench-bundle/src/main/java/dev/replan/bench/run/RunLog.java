package dev.replan.bench.run;

import dev.replan.bench.report.CsvLog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** A row of CSV for each run. Figures are in the shop's time unit. */
final class RunLog {
    private static final String HEADER = "instance,group,strategy,budget,seed,measure,value,bestKnown,gapPercent,"
            + "makespan,urgentLateness,tardiness,boundOn,bound,seconds,secondsToBest,overrunMillis,moves,trouble";

    private final CsvLog csv;

    RunLog(Path file) throws IOException {
        csv = new CsvLog(file, HEADER.split(","));
    }

    void add(Run run) throws IOException {
        double unit = run.instance().shop().clock().unit().seconds();
        csv.row(
                run.instance().name(),
                run.instance().group(),
                run.contender().name(),
                run.contender().budget(),
                run.seed(),
                run.yardstick().name(),
                run.figure(),
                run.known().map(KnownBounds.Range::upper).orElse(Double.NaN),
                100 * run.gap(),
                run.figures().makespan() / unit,
                run.figures().urgentLateness() / unit,
                run.figures().tardiness() / unit,
                run.bound()
                        .map(bound -> bound.figure().name().toLowerCase(Locale.ROOT))
                        .orElse(""),
                run.bound().map(bound -> bound.value() / unit).orElse(Double.NaN),
                run.seconds(),
                run.secondsToBest(),
                1000 * run.overrun(),
                run.moves(),
                run.trouble());
    }
}
