package dev.replan.orchestrator;

import dev.replan.api.schedule.Band;
import dev.replan.api.schedule.ImpactMeasure;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyMode;
import dev.replan.api.schedule.RightShift;
import dev.replan.model.plan.Blocked;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.plan.TaskKey;
import dev.replan.model.shop.Order;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Whether right-shift stands, and why.
 *
 * @param strategy who is to make a full plan; empty when right-shift stands
 */
record Verdict(Optional<String> strategy, String reason) {
    private static final int MOST_NAMED = 3;

    static Verdict on(Snapshot snapshot, Plan shifted, ImpactMeasure.Impact impact, Policy policy) {
        String hardest = impact.hardestHit()
                .map(order -> "; " + order + " is hit hardest")
                .orElse("");
        if (policy.mode() == PolicyMode.NEVER) {
            return new Verdict(
                    Optional.empty(), sigma(impact.sigma(), 0) + ", and the policy is never to reschedule" + hardest);
        }
        List<Band> ladder =
                policy.ladder().isEmpty() ? List.of(new Band(policy.threshold(), policy.strategy())) : policy.ladder();
        List<Band> searching = ladder.stream()
                .filter(band -> !band.strategy().equals(RightShift.NAME))
                .toList();
        Optional<Band> band = ladder.stream()
                .filter(each -> impact.sigma() > each.above())
                .reduce((lower, higher) -> higher)
                .filter(searching::contains);
        if (band.isPresent()) {
            double above = band.get().above();
            return new Verdict(
                    Optional.of(band.get().strategy()),
                    sigma(impact.sigma(), above) + " is above " + plain(above) + hardest);
        }
        String within = searching.stream()
                .filter(each -> impact.sigma() <= each.above())
                .findFirst()
                .map(next -> sigma(impact.sigma(), next.above()) + " is within " + plain(next.above()))
                .orElse(sigma(impact.sigma(), 0) + " calls for right-shift");
        Optional<String> cause = policy.mode() == PolicyMode.ALWAYS
                ? Optional.of("the policy is always to reschedule")
                : otherCause(snapshot, shifted);
        return new Verdict(
                cause.map(unused -> policy.strategy()),
                within + cause.map(why -> ", but " + why).orElse("") + hardest);
    }

    private static Optional<String> otherCause(Snapshot snapshot, Plan shifted) {
        Plan inForce = snapshot.plan().orElse(Plan.EMPTY);
        return missedDues(snapshot, inForce, shifted)
                .or(() -> blockingChange(inForce, shifted))
                .or(() -> snapshot.triggers().stream().sorted().findFirst().map(trigger -> switch (trigger) {
                    case TICK -> "the periodic reschedule is due";
                    case CANCELLATION -> "a cancellation has freed capacity";
                    case EARLY_REPAIR -> "an early repair has freed capacity";
                    case ORDER_CHANGE -> "a changed order has become urgent or late";
                }));
    }

    private static Optional<String> missedDues(Snapshot snapshot, Plan inForce, Plan shifted) {
        Map<String, Long> before = inForce.completions();
        Map<String, Long> after = shifted.completions();
        List<String> missing = snapshot.shop().orders().stream()
                .filter(order ->
                        order.due().isPresent() && !snapshot.cancelled().contains(order.id()))
                .filter(order -> misses(order, after) && !misses(order, before))
                .map(Order::id)
                .toList();
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        String named = missing.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        String more = missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "";
        return Optional.of(
                named + more + (missing.size() == 1 ? " would miss its due date" : " would miss their due dates"));
    }

    private static boolean misses(Order order, Map<String, Long> completions) {
        return completions.getOrDefault(order.id(), Long.MIN_VALUE)
                > order.due().orElseThrow();
    }

    private static Optional<String> blockingChange(Plan inForce, Plan shifted) {
        Set<TaskKey> before = inForce.blocked().stream().map(Blocked::task).collect(Collectors.toSet());
        Set<TaskKey> after = shifted.blocked().stream().map(Blocked::task).collect(Collectors.toSet());
        if (!before.containsAll(after)) {
            return Optional.of("work has become blocked");
        }
        return after.containsAll(before) ? Optional.empty() : Optional.of("work is no longer blocked");
    }

    /** With two decimals, or with four where two would read the same as the limit. */
    private static String sigma(double sigma, double limit) {
        return String.format(
                Locale.ROOT, sigma != limit && Math.abs(sigma - limit) < 0.005 ? "σ %.4f" : "σ %.2f", sigma);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
