package dev.replan.cli;

import dev.replan.api.schedule.Control;
import dev.replan.model.plan.Plan;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows how a long search is doing: one line that is rewritten on a terminal, a line now and then in a log. */
final class ProgressLine implements Control.Watcher, AutoCloseable {
    private static final long QUIET_MILLIS = 1500;
    private static final long TERMINAL_MILLIS = 250;
    private static final long LOG_MILLIS = 3000;

    /** Timing an offer takes the search's cores, so it gets a fiftieth of the time at most. */
    private static final int PAUSE_PER_WORK = 50;

    private final PrintStream out;
    private final boolean terminal;
    private final Function<Plan, String> summary;
    private final AtomicReference<@Nullable Supplier<Plan>> unseen = new AtomicReference<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final long began = System.nanoTime();
    private long nextLook = began;
    private String label = "Planning";
    private String best = "";
    private int width;

    ProgressLine(PrintStream out, boolean terminal, Function<Plan, String> summary) {
        this.out = out;
        this.terminal = terminal;
        this.summary = summary;
    }

    static ProgressLine start(Function<Plan, String> summary) {
        ProgressLine line = new ProgressLine(System.err, System.console() != null, summary);
        line.timer.scheduleWithFixedDelay(
                line::show, QUIET_MILLIS, line.terminal ? TERMINAL_MILLIS : LOG_MILLIS, TimeUnit.MILLISECONDS);
        return line;
    }

    Control control() {
        return Control.builder().watcher(this).build();
    }

    @Override
    public void offered(Duration elapsed, Supplier<Plan> plan) {
        unseen.set(plan);
    }

    /** Ends one search: takes the line off the screen while its result is printed, and names the next. */
    synchronized void next(String nextLabel, Runnable printResult) {
        erase();
        printResult.run();
        unseen.set(null);
        label = nextLabel;
        best = "";
    }

    synchronized void show() {
        if (timer.isShutdown()) {
            return;
        }
        look();
        String line = String.format(Locale.ROOT, "%s, %.1f s%s", label, (System.nanoTime() - began) / 1e9, best);
        if (terminal) {
            out.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
            out.flush();
            width = line.length();
        } else {
            out.println(line);
        }
    }

    @Override
    public synchronized void close() {
        timer.shutdownNow();
        erase();
    }

    private void look() {
        long before = System.nanoTime();
        Supplier<Plan> offer = before - nextLook < 0 ? null : unseen.getAndSet(null);
        if (offer != null) {
            try {
                best = ": " + summary.apply(offer.get());
            } catch (RuntimeException faultyOffer) {
                // The scheduler reports it with the result.
                best = "";
            }
            nextLook = before + PAUSE_PER_WORK * (System.nanoTime() - before);
        }
    }

    private void erase() {
        if (width > 0) {
            out.print("\r" + " ".repeat(width) + "\r");
            out.flush();
            width = 0;
        }
    }
}
