package dev.replan.simulator;

import dev.replan.api.monitor.Monitor;
import dev.replan.api.schedule.Scheduler;
import dev.replan.cli.spi.CommandHost;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code replan feedback}. */
@Command(
        name = "feedback",
        description = "Shows on a simulated floor how well promised dates hold, without and with learned times.",
        showDefaultValues = true)
public final class FeedbackCommand implements Callable<Integer> {
    private static final long EVENTS = 1200;
    private static final int MOST_SEEDS = 1000;

    private final CommandHost host;

    @Option(
            names = "--bias",
            paramLabel = "SHARE",
            split = ",",
            description = "How far off a family's times are on a machine.")
    private List<Double> biases = List.of(0.0, 0.2, 0.4);

    @Option(names = "--seeds", paramLabel = "N", description = "The number of floors for each row.")
    private int seeds = 5;

    public FeedbackCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() throws InterruptedException {
        SimulateCommand.within("--seeds", seeds, 1, MOST_SEEDS);
        biases.forEach(bias -> SimulateCommand.within("--bias", bias, 0, 1));
        System.out.println("| Bias | Learning | Orders | Lead time, s | Error of the promise, s | Mean delay, s |");
        System.out.println("|---:|---|---:|---:|---:|---:|");
        for (double bias : biases) {
            FeedbackStudy study =
                    new FeedbackStudy(host.service(Monitor.class), host.service(Scheduler.class), bias, EVENTS);
            printRow(study, false);
            printRow(study, true);
        }
        return 0;
    }

    private void printRow(FeedbackStudy study, boolean learn) throws InterruptedException {
        List<FeedbackStudy.Accuracy> runs = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            runs.add(study.run(seed, learn));
        }
        System.out.printf(
                Locale.ROOT,
                "| %.2f | %s | %d | %.0f | %.1f | %+.1f |%n",
                study.bias(),
                learn ? "on" : "off",
                runs.stream().mapToInt(FeedbackStudy.Accuracy::orders).sum(),
                runs.stream().collect(Collectors.averagingDouble(FeedbackStudy.Accuracy::leadTime)),
                runs.stream().collect(Collectors.averagingDouble(FeedbackStudy.Accuracy::error)),
                runs.stream().collect(Collectors.averagingDouble(FeedbackStudy.Accuracy::delay)));
    }
}
