package dev.replan.model.shop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A shop's changeovers, indexed by machine and pair of families. */
public final class Changeovers {
    private record Pair(String machine, String from, String to) {}

    private static final String ANY_MACHINE = "";

    private final List<Changeover> all;
    private final Map<Pair, Changeover> byPair = new HashMap<>();

    Changeovers(List<Changeover> all) {
        this.all = all;
        all.forEach(
                entry -> byPair.put(new Pair(entry.machine().orElse(ANY_MACHINE), entry.from(), entry.to()), entry));
    }

    /** Seconds from one family to another on a machine; 0 for a pair that is not given. */
    public long time(String machine, String from, String to) {
        Changeover found = find(machine, from, to);
        return found == null ? 0 : found.time();
    }

    /** The cost from one family to another on a machine; 0 for a pair that is not given. */
    public double cost(String machine, String from, String to) {
        Changeover found = find(machine, from, to);
        return found == null ? 0 : found.cost();
    }

    private @Nullable Changeover find(String machine, String from, String to) {
        if (all.isEmpty()) {
            return null;
        }
        Changeover own = byPair.get(new Pair(machine, from, to));
        return own != null ? own : byPair.get(new Pair(ANY_MACHINE, from, to));
    }
}
