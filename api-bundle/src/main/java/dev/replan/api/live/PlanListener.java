package dev.replan.api.live;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Hears of published plans. Register one as a service, or with {@link Shops#subscribe}. Each listener is called on a
 * thread of its own, so one that throws or hangs harms nobody. One that falls behind is given each shop's latest
 * revision only.
 */
@ConsumerType
@FunctionalInterface
public interface PlanListener {
    /** Takes a revision that is stored. A new listener is first given the revision in force of every shop. */
    void published(String shop, ShopView view);

    /** Hears that a shop was deleted. */
    default void deleted(String shop) {}
}
