package dev.replan.api.plugins;

/**
 * One jar in the plugins folder.
 *
 * @param file the file's name, without the folder
 * @param bundle the bundle's symbolic name; empty when the file is not a bundle
 * @param version the bundle's version; empty when the file is not a bundle
 * @param state how far it got
 * @param problem what is wrong and what to do, in plain words; empty when it is active
 */
public record PluginFile(String file, String bundle, String version, State state, String problem) {

    /** How far a jar got. */
    public enum State {
        /** It runs. */
        ACTIVE,
        /** It needs something that is not installed, and starts by itself once that is. */
        UNRESOLVED,
        /** It threw an exception while starting. */
        FAILED,
        /** It could not be installed: it is not a whole jar, not a bundle, or a copy of another. */
        INVALID
    }
}
