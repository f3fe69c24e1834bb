package dev.replan.model.shop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A flexible job shop and its orders. Building one checks nothing: see {@link ShopValidator}. */
public final class Shop {
    private final String name;
    private final ShopClock clock;
    private final ProgressMode progress;
    private final List<WorkCalendar> calendars;
    private final List<Machine> machines;
    private final List<Changeover> changeovers;
    private final List<Order> orders;
    private final Plant plant;
    private final Map<String, Order> ordersById = new HashMap<>();

    private Shop(Builder builder, @Nullable Plant sharedPlant) {
        name = builder.name;
        clock = builder.clock;
        progress = builder.progress;
        calendars = builder.calendars;
        machines = builder.machines;
        changeovers = builder.changeovers;
        orders = builder.orders;
        plant = sharedPlant != null ? sharedPlant : new Plant(clock, calendars, machines, changeovers);
        orders.forEach(order -> ordersById.putIfAbsent(order.id(), order));
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.name = name;
        builder.clock = clock;
        builder.progress = progress;
        builder.calendars = calendars;
        builder.machines = machines;
        builder.changeovers = changeovers;
        builder.orders = orders;
        return builder;
    }

    /** Its name; empty by default. */
    public String name() {
        return name;
    }

    /** Its unit, start and time zone. */
    public ShopClock clock() {
        return clock;
    }

    /** How the state of the floor is known; assumed by default. */
    public ProgressMode progress() {
        return progress;
    }

    /** The calendars that its machines name. */
    public List<WorkCalendar> calendars() {
        return calendars;
    }

    /** Its machines, as listed. */
    public List<Machine> machines() {
        return machines;
    }

    /** Its changeovers, as listed. */
    public List<Changeover> changeovers() {
        return changeovers;
    }

    /** Its orders, as listed. */
    public List<Order> orders() {
        return orders;
    }

    /** The same plant with other orders. Unlike a builder, it keeps the calendars that are already worked out. */
    public Shop withOrders(List<Order> others) {
        return new Shop(toBuilder().orders(others), plant);
    }

    public Optional<Order> order(String id) {
        return Optional.ofNullable(ordersById.get(id));
    }

    public Optional<Machine> machine(String id) {
        return plant.machine(id);
    }

    /** A machine's open time by its calendar and planned downtime, failures aside. */
    public Availability availability(String machine) {
        return plant.availability(machine);
    }

    public Changeovers changeoverTable() {
        return plant.changeovers();
    }

    /** Seconds of set-up for an operation in one of its modes, after an operation of the given family. */
    public long setup(String previousFamily, Operation operation, Mode mode) {
        return mode.fixture() + plant.changeovers().time(mode.machine(), previousFamily, operation.family());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shop that
                && name.equals(that.name)
                && clock.equals(that.clock)
                && progress == that.progress
                && calendars.equals(that.calendars)
                && machines.equals(that.machines)
                && changeovers.equals(that.changeovers)
                && orders.equals(that.orders);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, clock, progress, calendars, machines, changeovers, orders);
    }

    @Override
    public String toString() {
        return name + " (" + orders.size() + " orders, " + machines.size() + " machines)";
    }

    /** Builds a {@link Shop}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private String name = "";
        private ShopClock clock = ShopClock.DEFAULT;
        private ProgressMode progress = ProgressMode.ASSUMED;
        private List<WorkCalendar> calendars = List.of();
        private List<Machine> machines = List.of();
        private List<Changeover> changeovers = List.of();
        private List<Order> orders = List.of();

        private Builder() {}

        public Builder name(String name) {
            this.name = name;
            return this;
        }

        public Builder clock(ShopClock clock) {
            this.clock = clock;
            return this;
        }

        public Builder progress(ProgressMode progress) {
            this.progress = progress;
            return this;
        }

        public Builder calendars(List<WorkCalendar> calendars) {
            this.calendars = List.copyOf(calendars);
            return this;
        }

        public Builder machines(List<Machine> machines) {
            this.machines = List.copyOf(machines);
            return this;
        }

        public Builder changeovers(List<Changeover> changeovers) {
            this.changeovers = List.copyOf(changeovers);
            return this;
        }

        public Builder orders(List<Order> orders) {
            this.orders = List.copyOf(orders);
            return this;
        }

        public Shop build() {
            return new Shop(this, null);
        }
    }
}
