package dev.replan.api.live;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The state of a service instance. */
@ProviderType
public interface Health {
    /** Returns what is wrong with the store; empty when it answers and takes writes. */
    Optional<String> storeFault();

    /** Returns this instance's part in each shop, by id. */
    Map<String, Role> shops();

    /** Returns what an operator should mend, such as a refused settings file or a failing event source. */
    List<String> warnings();

    /** An instance's part in a shop. */
    enum Role {
        /** It writes the shop. */
        ACTIVE,
        /** Another instance writes the shop, and this one would take over. */
        STANDBY,
        /** The shop cannot be written now, and this instance keeps trying. */
        RECOVERING
    }
}
