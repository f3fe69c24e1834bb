package dev.replan.model.problem;

import dev.replan.model.shop.Availability;

/**
 * A machine as the fixed work leaves it.
 *
 * @param id the machine's id
 * @param ready the instant from which it is free, never before now
 * @param family the index of the family that it is set up for
 * @param open its open time, failures included
 */
public record Station(String id, long ready, int family, Availability open) {}
