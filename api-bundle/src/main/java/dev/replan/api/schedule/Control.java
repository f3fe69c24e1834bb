package dev.replan.api.schedule;

import dev.replan.model.plan.Plan;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;

/** How a caller follows and stops a search. */
public final class Control {
    public static final Control NONE = builder().build();

    private final String shop;
    private final BooleanSupplier stop;
    private final Watcher watcher;

    private Control(Builder builder) {
        shop = builder.shop;
        stop = builder.stop;
        watcher = builder.watcher;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.shop = shop;
        builder.stop = stop;
        builder.watcher = watcher;
        return builder;
    }

    /** The id of the shop, under which shadow results are recorded. */
    public String shop() {
        return shop;
    }

    /** Once this is true, the search ends with the best plan so far. */
    public BooleanSupplier stop() {
        return stop;
    }

    /** Who hears of each offer. */
    public Watcher watcher() {
        return watcher;
    }

    /** Hears of a strategy's offers, on the strategy's thread. It should only note them and return. */
    @FunctionalInterface
    @ConsumerType
    public interface Watcher {
        /**
         * A strategy has offered a plan.
         *
         * @param elapsed the time since the decision began
         * @param plan times the offer when asked; the plan is not checked, and a faulty offer throws
         */
        void offered(Duration elapsed, Supplier<Plan> plan);
    }

    /** Builds a {@link Control}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private String shop = "";
        private BooleanSupplier stop = () -> false;
        private Watcher watcher = (elapsed, plan) -> {};

        private Builder() {}

        public Builder shop(String shop) {
            this.shop = shop;
            return this;
        }

        public Builder stop(BooleanSupplier stop) {
            this.stop = stop;
            return this;
        }

        public Builder watcher(Watcher watcher) {
            this.watcher = watcher;
            return this;
        }

        public Control build() {
            return new Control(this);
        }
    }
}
