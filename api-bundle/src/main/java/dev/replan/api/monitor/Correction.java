package dev.replan.api.monitor;

/**
 * How long a family's operations really take on a machine.
 *
 * @param family the family; empty for operations that have none
 * @param factor actual over given processing time, as plans use it
 * @param samples how many operations it was learned from
 */
public record Correction(String family, String machine, double factor, long samples) {}
