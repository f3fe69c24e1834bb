package dev.replan.bench.run;

import dev.replan.model.shop.Shop;
import java.util.Optional;

/**
 * A shop to be planned from nothing.
 *
 * @param group the row of the summary in which it is counted
 * @param known the published bounds on its makespan
 */
public record Instance(String name, String group, Shop shop, Optional<KnownBounds.Range> known) {}
