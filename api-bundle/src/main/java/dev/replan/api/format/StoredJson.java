package dev.replan.api.format;

import dev.replan.api.schedule.Revision;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Values as JSON to keep. Each comes back equal, needs no shop to be read, and is not validated again. Times are in
 * seconds, except within a shop. Later releases read what earlier ones wrote.
 */
@ProviderType
public interface StoredJson {
    String encode(Shop shop);

    String encode(Order order);

    String encode(Event event);

    String encode(Plan plan);

    String encode(Revision revision);

    Shop decodeShop(String json);

    Order decodeOrder(String json);

    Event decodeEvent(String json);

    Plan decodePlan(String json);

    Revision decodeRevision(String json);
}
