package dev.replan.orchestrator;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;

/** The bundle that a plugin comes from. */
public record Origin(String bundle, Version version) {
    /** For a plugin that is installed without a framework. */
    public static final Origin NONE = new Origin("none", Version.emptyVersion);

    /** A service that is being withdrawn has no bundle. */
    static Origin of(@Nullable Bundle bundle) {
        return bundle == null ? NONE : new Origin(String.valueOf(bundle.getSymbolicName()), bundle.getVersion());
    }
}
