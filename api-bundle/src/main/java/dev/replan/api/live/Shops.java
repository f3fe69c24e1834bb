package dev.replan.api.live;

import dev.replan.api.schedule.PolicyText;
import dev.replan.api.store.SharedValues;
import dev.replan.model.InputException;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Shop;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The shops of a running service. Any thread may call it. Whatever needs the store throws {@link
 * UnavailableException} while the store is lost or another instance writes the shop.
 */
@ProviderType
public interface Shops {
    /** Returns the ids of all shops in order, also those that another instance writes. */
    List<String> ids();

    /**
     * Returns a shop. Ask again for each request: a shop that is taken over or recovered is a new object.
     *
     * @throws NotFoundException when there is none
     */
    LiveShop shop(String id);

    /**
     * Creates a shop, and returns once its first plan is stored. Under the wall clock, a shop without a start begins
     * now.
     *
     * @param id up to 64 letters, digits, dots, dashes and underscores, beginning with a letter or digit
     * @param settings its policy where that is not the default, as {@link PolicyText} reads them
     * @throws ConflictException when the shop exists
     * @throws InputException when the id or a setting is refused
     */
    LiveShop create(String id, Shop shop, Map<String, String> settings);

    /** Creates a shop as {@link #create(String, Shop, Map)} does, starting from a plan, which must be valid. */
    LiveShop create(String id, Shop shop, Map<String, String> settings, Plan plan);

    /**
     * Removes a shop with its history.
     *
     * @throws NotFoundException when there is none
     */
    void delete(String id);

    /** Tells a listener of every shop's revisions until the subscription is closed. */
    Subscription subscribe(PlanListener listener);

    /** Returns the state at the last check, without waiting for the store. */
    Health health();

    /** Returns the values that all instances share. */
    SharedValues values();
}
