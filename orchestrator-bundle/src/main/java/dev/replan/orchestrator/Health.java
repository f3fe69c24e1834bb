package dev.replan.orchestrator;

import dev.replan.api.schedule.StrategyInfo;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A plugin's record. It is suspended after three failures in a row, until it is resumed or installed again. */
final class Health {
    private static final Logger LOG = LoggerFactory.getLogger(Health.class);
    private static final int FAILURES_TO_SUSPEND = 3;

    /** A call that had not returned when its answer was due, and the time at which that becomes a failure. */
    private record Overdue(Call call, long forgivenUntil) {}

    private final String name;
    private final List<Overdue> overdue = new ArrayList<>();
    private long runs;
    private long failures;
    private int failuresInARow;
    private @Nullable String lastFailure;
    private boolean suspended;

    Health(String name) {
        this.name = name;
    }

    /** Why the plugin may not be asked now, if it may not. */
    synchronized Optional<String> refusal() {
        settleOverdue();
        if (suspended) {
            return Optional.of(name + " is suspended, because it " + lastFailure);
        }
        return overdue.size() < FAILURES_TO_SUSPEND
                ? Optional.empty()
                : Optional.of(name + " is still busy with earlier decisions");
    }

    synchronized void succeeded() {
        runs++;
        failuresInARow = 0;
    }

    /** Notes a failure, in words that follow the plugin's name. */
    synchronized void failed(String how) {
        runs++;
        failures++;
        lastFailure = how;
        LOG.warn("{} {}", name, how);
        if (++failuresInARow >= FAILURES_TO_SUSPEND && !suspended) {
            suspended = true;
            LOG.warn(
                    "{} is suspended after {} failures in a row; resume it, or install it again", name, failuresInARow);
        }
    }

    /** Notes a call that is still running. A busy machine is no fault, so it fails only if it outlasts the allowance. */
    synchronized void overran(Call call, Duration allowance) {
        overdue.add(new Overdue(call, System.nanoTime() + allowance.toNanos()));
    }

    synchronized void resume() {
        suspended = false;
        failuresInARow = 0;
    }

    synchronized StrategyInfo.Builder describe(StrategyInfo.Builder info) {
        settleOverdue();
        info.runs(runs + overdue.size()).failures(failures).suspended(suspended);
        return lastFailure == null ? info : info.lastFailure(lastFailure);
    }

    private void settleOverdue() {
        for (Iterator<Overdue> each = overdue.iterator(); each.hasNext(); ) {
            Overdue late = each.next();
            if (late.call().ranPast(late.forgivenUntil())) {
                late.call().interrupt();
                failed("ignored its stop signal");
                each.remove();
            } else if (late.call().returned()) {
                late.call().failure().ifPresentOrElse(this::failed, this::succeeded);
                each.remove();
            }
        }
    }
}
