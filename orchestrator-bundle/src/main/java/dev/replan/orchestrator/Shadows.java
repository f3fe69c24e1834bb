package dev.replan.orchestrator;

import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.ShadowRecord;
import dev.replan.api.strategy.Strategy;
import dev.replan.model.objective.Score;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Lets a candidate answer a decision after the strategy in force has, and keeps the score. A shop has one such run at a
 * time, and nothing waits for it.
 */
final class Shadows {
    private final Catalog<Strategy> strategies;
    private final Set<String> busyShops = ConcurrentHashMap.newKeySet();
    private final Map<String, Map<List<String>, ShadowRecord>> byShop = new HashMap<>();

    Shadows(Catalog<Strategy> strategies) {
        this.strategies = strategies;
    }

    void compare(String shop, String candidate, String incumbent, Question question, Score toBeat) {
        if (busyShops.add(shop)) {
            Call.start("shadow", () -> {
                try {
                    Stopwatch watch = new Stopwatch(0);
                    Answer answer =
                            Search.ask(strategies, candidate, question, question.budget(watch, 0), Control.NONE, watch);
                    Optional<Score> score = answer.trouble().isPresent()
                            ? Optional.empty()
                            : Optional.of(question.score(Reschedule.best(question, answer)));
                    note(shop, candidate, incumbent, score, toBeat);
                } finally {
                    busyShops.remove(shop);
                }
            });
        }
    }

    synchronized List<ShadowRecord> records(String shop) {
        return List.copyOf(byShop.getOrDefault(shop, Map.of()).values());
    }

    private synchronized void note(
            String shop, String candidate, String incumbent, Optional<Score> score, Score toBeat) {
        Map<List<String>, ShadowRecord> records = byShop.computeIfAbsent(shop, unused -> new LinkedHashMap<>());
        List<String> pair = List.of(candidate, incumbent);
        ShadowRecord old = records.getOrDefault(
                pair, ShadowRecord.builder(candidate, incumbent).build());
        records.put(
                pair,
                score.map(reached -> with(old, reached, toBeat))
                        .orElseGet(() ->
                                old.toBuilder().failures(old.failures() + 1).build()));
    }

    private static ShadowRecord with(ShadowRecord old, Score score, Score toBeat) {
        long compared = old.wins() + old.ties() + old.losses();
        int order = score.compareTo(toBeat);
        return old.toBuilder()
                .wins(old.wins() + (order < 0 ? 1 : 0))
                .ties(old.ties() + (order == 0 ? 1 : 0))
                .losses(old.losses() + (order > 0 ? 1 : 0))
                .meanGain((old.meanGain() * compared + score.gainOver(toBeat)) / (compared + 1))
                .build();
    }
}
