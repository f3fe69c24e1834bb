package dev.replan.model.shop;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A machine, which does one operation at a time. */
public final class Machine {
    private final String id;
    private final @Nullable String calendar;
    private final List<Window> down;

    private Machine(Builder builder) {
        id = builder.id.intern();
        calendar = builder.calendar;
        down = builder.down;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder(id);
        builder.calendar = calendar;
        builder.down = down;
        return builder;
    }

    /** Its id, unique in the shop. */
    public String id() {
        return id;
    }

    /** The id of its calendar. Without one it is always open. */
    public Optional<String> calendar() {
        return Optional.ofNullable(calendar);
    }

    /** Its planned downtime; none by default. */
    public List<Window> down() {
        return down;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Machine that
                && id.equals(that.id)
                && Objects.equals(calendar, that.calendar)
                && down.equals(that.down);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, calendar, down);
    }

    @Override
    public String toString() {
        return id;
    }

    /** Builds a {@link Machine}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private final String id;
        private @Nullable String calendar;
        private List<Window> down = List.of();

        private Builder(String id) {
            this.id = id;
        }

        public Builder calendar(String calendar) {
            this.calendar = calendar;
            return this;
        }

        public Builder down(List<Window> down) {
            this.down = List.copyOf(down);
            return this;
        }

        public Machine build() {
            return new Machine(this);
        }
    }
}
