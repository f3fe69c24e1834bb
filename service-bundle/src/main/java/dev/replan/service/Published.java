package dev.replan.service;

import dev.replan.api.live.ShopView;
import dev.replan.api.monitor.Floor;
import dev.replan.api.monitor.FloorState;
import dev.replan.api.schedule.Revision;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;

/**
 * A revision with a copy of the floor that it was made for.
 *
 * @param floor never changed; whoever needs it takes a copy
 * @param now the instant at which the state is shown
 */
record Published(Summary summary, Revision revision, Snapshot snapshot, Shop shop, Floor floor, long now)
        implements ShopView {
    static Published of(Summary summary, Revision revision, Floor floor) {
        Floor kept = floor.copy();
        Snapshot snapshot = kept.snapshot();
        return new Published(summary, revision, snapshot, kept.shop(), kept, snapshot.now());
    }

    Published at(long later) {
        return later <= now ? this : new Published(summary, revision, snapshot, shop, floor, later);
    }

    @Override
    public long number() {
        return summary.number();
    }

    @Override
    public FloorState state() {
        Floor moved;
        synchronized (floor) {
            moved = floor.copy();
        }
        moved.advanceTo(now);
        return moved.state();
    }
}
