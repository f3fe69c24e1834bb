package dev.replan.api.schedule;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a candidate strategy did against the one in force, on the same decisions with the same budget. */
public final class ShadowRecord {
    private final String candidate;
    private final String incumbent;
    private final long wins;
    private final long ties;
    private final long losses;
    private final long failures;
    private final double meanGain;

    private ShadowRecord(Builder builder) {
        candidate = builder.candidate;
        incumbent = builder.incumbent;
        wins = builder.wins;
        ties = builder.ties;
        losses = builder.losses;
        failures = builder.failures;
        meanGain = builder.meanGain;
    }

    public static Builder builder(String candidate, String incumbent) {
        return new Builder(candidate, incumbent);
    }

    /** A builder that starts from this value. */
    public Builder toBuilder() {
        Builder builder = new Builder(candidate, incumbent);
        builder.wins = wins;
        builder.ties = ties;
        builder.losses = losses;
        builder.failures = failures;
        builder.meanGain = meanGain;
        return builder;
    }

    /** The strategy that ran in the shadow. */
    public String candidate() {
        return candidate;
    }

    /** The strategy in force. */
    public String incumbent() {
        return incumbent;
    }

    /** Decisions in which the candidate's plan was better. */
    public long wins() {
        return wins;
    }

    /** Decisions in which the two were equally good. */
    public long ties() {
        return ties;
    }

    /** Decisions in which the candidate's plan was worse. */
    public long losses() {
        return losses;
    }

    /** Decisions in which the candidate failed. */
    public long failures() {
        return failures;
    }

    /** The mean share by which its plans were better, failures aside; negative when worse. */
    public double meanGain() {
        return meanGain;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShadowRecord that
                && candidate.equals(that.candidate)
                && incumbent.equals(that.incumbent)
                && wins == that.wins
                && ties == that.ties
                && losses == that.losses
                && failures == that.failures
                && Double.compare(meanGain, that.meanGain) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(candidate, incumbent, wins, ties, losses, failures, meanGain);
    }

    @Override
    public String toString() {
        return candidate + " against " + incumbent + ": " + wins + " won, " + ties + " tied, " + losses + " lost";
    }

    /** Builds a {@link ShadowRecord}, whose accessors give each field's meaning and default. */
    public static final class Builder {
        private final String candidate;
        private final String incumbent;
        private long wins;
        private long ties;
        private long losses;
        private long failures;
        private double meanGain;

        private Builder(String candidate, String incumbent) {
            this.candidate = candidate;
            this.incumbent = incumbent;
        }

        public Builder wins(long wins) {
            this.wins = wins;
            return this;
        }

        public Builder ties(long ties) {
            this.ties = ties;
            return this;
        }

        public Builder losses(long losses) {
            this.losses = losses;
            return this;
        }

        public Builder failures(long failures) {
            this.failures = failures;
            return this;
        }

        public Builder meanGain(double meanGain) {
            this.meanGain = meanGain;
            return this;
        }

        public ShadowRecord build() {
            return new ShadowRecord(this);
        }
    }
}
