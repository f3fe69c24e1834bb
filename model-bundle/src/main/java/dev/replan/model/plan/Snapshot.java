package dev.replan.model.plan;

import dev.replan.model.shop.Availability;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.Window;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The floor at one instant: everything that a plan has to answer, and nothing that changes afterwards. */
public final class Snapshot {
    private final Shop shop;
    private final long now;
    private final @Nullable Plan plan;
    private final List<Assignment> begun;
    private final Set<String> cancelled;
    private final Map<String, List<Window>> outages;
    private final List<Pin> pins;
    private final Map<String, String> initialFamilies;
    private final Set<Trigger> triggers;
    private final Map<String, Availability> availabilities = new ConcurrentHashMap<>();

    private Snapshot(Builder builder) {
        shop = builder.shop;
        now = builder.now;
        plan = builder.plan;
        begun = builder.begun;
        cancelled = builder.cancelled;
        outages = builder.outages;
        pins = builder.pins;
        initialFamilies = builder.initialFamilies;
        triggers = builder.triggers;
    }

    public static Builder builder(Shop shop) {
        return new Builder(shop);
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder(shop);
        builder.now = now;
        builder.plan = plan;
        builder.begun = begun;
        builder.cancelled = cancelled;
        builder.outages = outages;
        builder.pins = pins;
        builder.initialFamilies = initialFamilies;
        builder.triggers = triggers;
        return builder;
    }

    /** The shop with its orders as they stand now, cancelled ones too. */
    public Shop shop() {
        return shop;
    }

    /** The instant before which nothing new may begin; 0 by default. */
    public long now() {
        return now;
    }

    /** The plan in force, as it was adopted and before the events that this snapshot answers. */
    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** Finished, running and cut work, each machine's in running order. These rows are facts. */
    public List<Assignment> begun() {
        return begun;
    }

    /** The ids of the orders that were cancelled before they finished. */
    public Set<String> cancelled() {
        return cancelled;
    }

    /** Each machine's failures. One with no estimate ends at {@link Availability#NEVER}. */
    public Map<String, List<Window>> outages() {
        return outages;
    }

    /** The pins on work that has not begun. */
    public List<Pin> pins() {
        return pins;
    }

    /** For each machine, the family of the last operation that is no longer in the plan. */
    public Map<String, String> initialFamilies() {
        return initialFamilies;
    }

    /** What happened since the plan in force that calls for a full reschedule. */
    public Set<Trigger> triggers() {
        return triggers;
    }

    /** A shop at instant 0, with nothing planned yet. */
    public static Snapshot of(Shop shop) {
        return builder(shop).build();
    }

    /** A machine's open time by its calendar, planned downtime and failures. */
    public Availability availability(String machine) {
        return availabilities.computeIfAbsent(
                machine, id -> shop.availability(id).without(outages.getOrDefault(id, List.of())));
    }

    /** The operation that a key names; it must be in the shop. */
    public Operation operation(TaskKey task) {
        return shop.order(task.order())
                .flatMap(order -> order.operation(task.operation()))
                .orElseThrow(() -> new IllegalArgumentException("the shop has no operation " + task));
    }

    /** The operations of the same lot that an operation waits for directly. */
    public List<TaskKey> predecessors(TaskKey task) {
        Order order = shop.order(task.order()).orElseThrow();
        return order.route().predecessors(order.route().indexOf(task.operation())).stream()
                .map(step -> task.sibling(order.operations().get(step).id()))
                .toList();
    }

    /** The rows of a plan for this snapshot that have not begun, in order of time. */
    public List<Assignment> notBegun(Plan answer) {
        // Only a row that begins exactly now can be either.
        Set<Assignment> justBegun =
                begun.stream().filter(row -> row.setupStart() >= now).collect(Collectors.toSet());
        return answer.rows().stream()
                .filter(row -> row.setupStart() >= now && (justBegun.isEmpty() || !justBegun.contains(row)))
                .toList();
    }

    /** Builds a {@link Snapshot}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private final Shop shop;
        private long now;
        private @Nullable Plan plan;
        private List<Assignment> begun = List.of();
        private Set<String> cancelled = Set.of();
        private Map<String, List<Window>> outages = Map.of();
        private List<Pin> pins = List.of();
        private Map<String, String> initialFamilies = Map.of();
        private Set<Trigger> triggers = Set.of();

        private Builder(Shop shop) {
            this.shop = shop;
        }

        public Builder now(long now) {
            this.now = now;
            return this;
        }

        public Builder plan(Plan plan) {
            this.plan = plan;
            return this;
        }

        public Builder begun(List<Assignment> begun) {
            this.begun = List.copyOf(begun);
            return this;
        }

        public Builder cancelled(Set<String> cancelled) {
            this.cancelled = Set.copyOf(cancelled);
            return this;
        }

        public Builder outages(Map<String, List<Window>> outages) {
            this.outages = Collections.unmodifiableMap(new LinkedHashMap<>(outages));
            return this;
        }

        public Builder pins(List<Pin> pins) {
            this.pins = List.copyOf(pins);
            return this;
        }

        public Builder initialFamilies(Map<String, String> initialFamilies) {
            this.initialFamilies = Collections.unmodifiableMap(new LinkedHashMap<>(initialFamilies));
            return this;
        }

        public Builder triggers(Set<Trigger> triggers) {
            this.triggers = Set.copyOf(triggers);
            return this;
        }

        public Snapshot build() {
            return new Snapshot(this);
        }
    }
}
