package dev.replan.api.monitor;

import dev.replan.model.shop.Shop;
import org.osgi.annotation.versioning.ProviderType;

/** Follows shop floors. */
@ProviderType
public interface Monitor {
    /** The floor of a valid shop at instant 0, with no plan yet. */
    Floor open(Shop shop);

    /**
     * The floor that wrote a {@link Floor#checkpoint}, in this release or an earlier one.
     *
     * @throws InputException when the bytes are damaged, or come from a later release
     */
    Floor restore(byte[] checkpoint);
}
