package dev.replan.api.monitor;

import dev.replan.model.shop.Shop;
import org.osgi.annotation.versioning.ProviderType;

/** Follows shop floors. */
@ProviderType
public interface Monitor {
    /** The floor of a valid shop at instant 0, with no plan yet. */
    Floor open(Shop shop);
}
