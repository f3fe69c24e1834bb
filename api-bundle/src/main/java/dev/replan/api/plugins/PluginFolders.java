package dev.replan.api.plugins;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The service that installs the jars of a folder. A jar that cannot run is listed by {@link Plugins}, not thrown. */
@ProviderType
public interface PluginFolders {

    /** Installs and starts the folder's jars, and returns when they run. */
    void load(Path folder);

    /** Loads the folder, then follows it: a jar that is added, replaced or deleted is installed, upgraded or removed. */
    void watch(Path folder);
}
