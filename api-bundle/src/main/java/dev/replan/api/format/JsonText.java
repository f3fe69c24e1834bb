package dev.replan.api.format;

import dev.replan.api.schedule.Revision;
import dev.replan.model.event.Event;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopClock;
import org.osgi.annotation.versioning.ProviderType;

/** Values as the JSON that users and other programs see, each on one line. {@link Formats} reads them back. */
@ProviderType
public interface JsonText {
    String shop(Shop shop);

    String order(Order order, ShopClock clock);

    String event(Event event, ShopClock clock);

    String plan(Plan plan, Figures figures, ShopClock clock);

    /** A revision with its plan. */
    String revision(Revision revision, ShopClock clock);

    /** A revision with its plan and, in the field {@code revision}, its number. */
    String revision(long number, Revision revision, ShopClock clock);
}
