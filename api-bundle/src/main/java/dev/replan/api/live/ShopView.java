package dev.replan.api.live;

import dev.replan.api.monitor.FloorState;
import dev.replan.api.schedule.Revision;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import org.osgi.annotation.versioning.ProviderType;

/** A revision and the floor under it, consistent with each other. It never changes. */
@ProviderType
public interface ShopView {
    /** Returns the revision's number. */
    long number();

    /** Returns the revision. */
    Revision revision();

    /** Returns the revision's line in the history, with the events that caused it. */
    RevisionSummary summary();

    /** Returns the floor at the instant of the revision; its shop has the orders as they stand. */
    Snapshot snapshot();

    /** Returns the shop with its orders as they were given, without learned corrections. */
    Shop shop();

    /** Returns occupancy, task pools, drift and corrections at the instant when this view was asked for. */
    FloorState state();
}
