package dev.replan.api.plugins;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that tells what became of each jar in the plugins folder. */
@ProviderType
public interface Plugins {

    /** Returns the jars as last seen, by file name. Never blocks. */
    List<PluginFile> files();
}
