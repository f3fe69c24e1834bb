package dev.replan.orchestrator;

import dev.replan.api.schedule.Control;
import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.plan.Plan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks one strategy, stops waiting at the deadline, and takes the best of its offers that the checker accepts. */
final class Search {
    private static final Duration POLL = Duration.ofMillis(5);

    /** How long a strategy has for its last offer once its budget is spent. */
    private static final Duration GRACE = Duration.ofMillis(25);

    /** Running on for longer than this, and a little for each task, counts as ignoring the stop signal. */
    private static final Duration ALLOWANCE = Duration.ofSeconds(2);

    private static final Duration ALLOWANCE_FOR_A_TASK = Duration.ofNanos(200_000);

    /** Earlier offers are also looked at while they have no more rows than this in all, in case the last is not best. */
    private static final int ROWS_TO_COMPARE = 1000;

    private final Installed<Strategy> strategy;
    private final Request request;
    private final Inbox inbox;
    private @Nullable String fault;

    private Search(Installed<Strategy> strategy, Request.Builder request, Inbox inbox) {
        this.strategy = strategy;
        this.request = request.build();
        this.inbox = inbox;
    }

    static Answer ask(
            Catalog<Strategy> strategies,
            String name,
            Question question,
            Budget budget,
            Control control,
            Stopwatch watch) {
        Installed<Strategy> strategy = strategies.find(name).orElse(null);
        if (strategy == null) {
            return Answer.none(name + " is not installed");
        }
        Optional<String> refusal = strategy.health().refusal();
        if (refusal.isPresent() || budget.remaining().isZero()) {
            return Answer.none(refusal.orElse("the budget left no time for " + name));
        }
        Inbox inbox = new Inbox(control.watcher(), watch);
        Budget stoppable = budget.stoppedBy(
                () -> inbox.closed() || strategy.withdrawn() || control.stop().getAsBoolean());
        return new Search(strategy, question.request(strategy, stoppable), inbox).run();
    }

    private Answer run() {
        Call call = Call.start(strategy.name(), () -> strategy.service().solve(request, inbox));
        Budget budget = request.budget();
        boolean returned = false;
        while (!returned
                && !budget.remaining().isZero()
                && !budget.stopRequested()
                && !Thread.currentThread().isInterrupted()) {
            returned = call.await(POLL.compareTo(budget.remaining()) < 0 ? POLL : budget.remaining());
        }
        returned = returned || call.await(GRACE);
        Optional<Plan> best = best(inbox.close());
        Optional<String> failure = call.failure().or(() -> Optional.ofNullable(fault));
        if (failure.isPresent()) {
            strategy.health().failed(failure.get());
        } else if (returned) {
            strategy.health().succeeded();
        } else {
            strategy.health()
                    .overran(
                            call,
                            ALLOWANCE.plus(ALLOWANCE_FOR_A_TASK.multipliedBy(
                                    request.problem().tasks().size())));
        }
        Optional<String> trouble = strategy.withdrawn() ? Optional.of("was removed in mid-search") : failure;
        if (trouble.isEmpty() && !returned && best.isEmpty()) {
            trouble = Optional.of("had not answered by the deadline");
        }
        return new Answer(
                best,
                failure.isPresent() ? Optional.empty() : inbox.lastBound(),
                inbox.moves(),
                trouble.map(how -> strategy.name() + " " + how));
    }

    private Optional<Plan> best(List<Supplier<Plan>> latestFirst) {
        List<Plan> valid = new ArrayList<>();
        int rows =
                request.problem().tasks().size() + request.problem().fixedRows().size();
        for (Supplier<Plan> offer : latestFirst) {
            if (!valid.isEmpty() && (valid.size() + 1L) * rows > ROWS_TO_COMPARE) {
                break;
            }
            checked(offer).ifPresent(valid::add);
        }
        return valid.stream()
                .min(Comparator.comparing(
                        plan -> request.objective().score(request.problem().snapshot(), plan)));
    }

    private Optional<Plan> checked(Supplier<Plan> offer) {
        String violation;
        try {
            Plan plan = offer.get();
            violation = Question.firstViolation(request.problem(), plan).orElse(null);
            if (violation == null) {
                return Optional.of(plan);
            }
        } catch (RuntimeException malformed) {
            violation = String.valueOf(malformed.getMessage());
        }
        fault = fault == null ? "offered an invalid plan: " + violation : fault;
        return Optional.empty();
    }
}
