package dev.replan.igsa.lateness;

/** The rank below urgent lateness under the weighted objective; less is better. It must be smooth. */
@FunctionalInterface
public interface Blend {
    /** The value of a plan's figures, which cover only the work that can still change. Times are seconds. */
    double of(double tardiness, long makespan, long processing, double changeoverCost);
}
