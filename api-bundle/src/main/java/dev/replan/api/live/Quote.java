package dev.replan.api.live;

import dev.replan.api.schedule.Revision;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Order;
import java.util.List;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;

/** What a new order would do, under right-shift and under a full reschedule. */
@ProviderType
public interface Quote {
    /** Returns the id by which it is committed. */
    String id();

    /** Returns the order. */
    Order order();

    /** Returns the number of the revision that it starts from. */
    long basedOn();

    /** Returns the floor with the order; its plan is the one in force, against which moves are counted. */
    Snapshot snapshot();

    /** Returns the disturbance that the order makes. */
    double sigma();

    /** Returns the choice that the policy would make. */
    Choice recommended();

    /** Returns one of the two answers. The full one has the right-shift plan when the search found none better. */
    Option option(Choice choice);

    /** The two answers. */
    enum Choice {
        RIGHT_SHIFT,
        FULL
    }

    /** One answer to a quote. */
    @ProviderType
    interface Option {
        /** Returns the plan, with its figures and what it moves. */
        Revision revision();

        /** Returns the instant at which the order would be finished; empty when some of it is blocked. */
        OptionalLong promised();

        /** Returns the ids of the other orders that would miss a due date that they now meet. */
        List<String> newlyLate();
    }
}
