package dev.replan.model.shop;

import java.util.Optional;

/**
 * What it takes to go from one family of operations to another.
 *
 * @param machine the machine it holds on; without one it holds wherever no other is given
 * @param time seconds of set-up
 * @param cost what the weighted objective charges for it
 */
public record Changeover(Optional<String> machine, String from, String to, long time, double cost) {}
