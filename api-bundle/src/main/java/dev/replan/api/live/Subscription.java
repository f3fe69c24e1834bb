package dev.replan.api.live;

import org.osgi.annotation.versioning.ProviderType;

/** A listener's registration. */
@ProviderType
public interface Subscription extends AutoCloseable {
    /** Ends the calls to the listener. */
    @Override
    void close();
}
