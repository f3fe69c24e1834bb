package dev.replan.model.problem;

import dev.replan.model.shop.Changeover;
import dev.replan.model.shop.Machine;
import dev.replan.model.shop.Shop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Changeovers by machine and family index. Index 0 stands for every family that no changeover names. */
final class FamilyTable {
    /** Beyond so many cells, times are looked up by name instead of being laid out. */
    private static final long MOST_CELLS = 4_000_000;

    private final Shop shop;
    private final List<String> names = new ArrayList<>(List.of(""));
    private final Map<String, Integer> indexes = new HashMap<>();

    /** A matrix for each machine, shared among those with no changeovers of their own; empty when too large. */
    private final List<long[]> times = new ArrayList<>();

    FamilyTable(Shop shop) {
        this.shop = shop;
        Map<Optional<String>, List<Changeover>> byMachine = new HashMap<>();
        for (Changeover changeover : shop.changeovers()) {
            register(changeover.from());
            register(changeover.to());
            byMachine
                    .computeIfAbsent(changeover.machine(), unused -> new ArrayList<>())
                    .add(changeover);
        }
        long cells = (long) names.size() * names.size();
        if (cells * (byMachine.size() + 1) <= MOST_CELLS) {
            long[] general =
                    overlay(new long[(int) cells], byMachine.getOrDefault(Optional.<String>empty(), List.of()));
            for (Machine machine : shop.machines()) {
                List<Changeover> own = byMachine.get(Optional.of(machine.id()));
                times.add(own == null ? general : overlay(general.clone(), own));
            }
        }
    }

    int size() {
        return names.size();
    }

    int indexOf(String family) {
        return indexes.getOrDefault(family, 0);
    }

    long time(int machine, int from, int to) {
        return times.isEmpty()
                ? shop.changeoverTable().time(shop.machines().get(machine).id(), names.get(from), names.get(to))
                : times.get(machine)[from * names.size() + to];
    }

    double cost(int machine, int from, int to) {
        return shop.changeoverTable().cost(shop.machines().get(machine).id(), names.get(from), names.get(to));
    }

    private void register(String family) {
        if (indexes.putIfAbsent(family, names.size()) == null) {
            names.add(family);
        }
    }

    private long[] overlay(long[] matrix, List<Changeover> changeovers) {
        changeovers.forEach(entry -> matrix[indexOf(entry.from()) * names.size() + indexOf(entry.to())] = entry.time());
        return matrix;
    }
}
