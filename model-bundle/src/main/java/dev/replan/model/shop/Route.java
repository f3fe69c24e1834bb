package dev.replan.model.shop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** The order of work in one order. A step is the position of an operation in the order's list. */
public final class Route {
    private final Map<String, Integer> steps = new HashMap<>();
    private final List<List<Integer>> predecessors = new ArrayList<>();
    private final List<Integer> sorted;

    Route(List<Operation> operations) {
        for (int step = 0; step < operations.size(); step++) {
            steps.putIfAbsent(operations.get(step).id(), step);
        }
        for (int step = 0; step < operations.size(); step++) {
            predecessors.add(operations
                    .get(step)
                    .after()
                    .map(this::knownSteps)
                    .orElse(step == 0 ? List.of() : List.of(step - 1)));
        }
        sorted = sort(predecessors);
    }

    /** The step of an operation, or -1 when the order has none with that id. */
    public int indexOf(String operationId) {
        return steps.getOrDefault(operationId, -1);
    }

    /** The steps that a step waits for directly. */
    public List<Integer> predecessors(int step) {
        return predecessors.get(step);
    }

    /** The steps, each after all that it waits for. Steps in or behind a cycle are missing. */
    public List<Integer> sorted() {
        return sorted;
    }

    private List<Integer> knownSteps(List<String> ids) {
        return ids.stream()
                .map(this::indexOf)
                .filter(step -> step >= 0)
                .distinct()
                .toList();
    }

    private static List<Integer> sort(List<List<Integer>> predecessors) {
        Map<Integer, List<Integer>> successors = new HashMap<>();
        int[] waiting = new int[predecessors.size()];
        PriorityQueue<Integer> ready = new PriorityQueue<>();
        for (int step = 0; step < waiting.length; step++) {
            waiting[step] = predecessors.get(step).size();
            for (int earlier : predecessors.get(step)) {
                successors.computeIfAbsent(earlier, unused -> new ArrayList<>()).add(step);
            }
            if (waiting[step] == 0) {
                ready.add(step);
            }
        }
        List<Integer> sorted = new ArrayList<>();
        while (!ready.isEmpty()) {
            int step = ready.remove();
            sorted.add(step);
            for (int later : successors.getOrDefault(step, List.of())) {
                if (--waiting[later] == 0) {
                    ready.add(later);
                }
            }
        }
        return List.copyOf(sorted);
    }
}
