package dev.replan.plugins;

import dev.replan.api.plugins.PluginFile;
import dev.replan.api.plugins.PluginFile.State;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** One file's way to a running bundle. What it held before keeps running until what it holds now does. */
final class PluginJar {
    private final Path file;
    private final Installer installer;
    private @Nullable Identity identity;
    private @Nullable Bundle current;
    private @Nullable Bundle previous;
    private State state = State.INVALID;
    private String problem = "";

    PluginJar(Path file, Installer installer) {
        this.file = file;
        this.installer = installer;
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    void fileChanged() {
        if (current != null && state == State.ACTIVE) {
            previous = current;
        } else {
            installer.uninstall(current);
        }
        current = null;
    }

    void install() {
        if (current != null) {
            return;
        }
        identity = null;
        try {
            identity = Identity.read(file);
            if (previous != null && identity.matches(previous)) {
                // A framework holds one bundle of a name and version, so these two cannot overlap.
                dropPrevious();
            }
            Optional<Bundle> twin = installer.find(identity);
            if (twin.isEmpty()) {
                current = installer.install(file);
                report(State.UNRESOLVED, "");
            } else if (Installer.isPlugin(twin.get())) {
                report(State.INVALID, "Another jar holds " + identity + " too. Delete one, or raise its version.");
            } else {
                // A library that a plugin brings along and the host already has.
                report(State.ACTIVE, "");
                dropPrevious();
            }
        } catch (IOException failure) {
            report(State.INVALID, "It cannot be read as a jar (" + failure.getMessage() + "). Copy it again.");
        } catch (BundleException failure) {
            report(State.INVALID, String.valueOf(failure.getMessage()));
        }
    }

    void start() {
        if (current == null || state == State.FAILED) {
            return;
        }
        try {
            installer.start(current);
            report(State.ACTIVE, "");
            dropPrevious();
        } catch (BundleException failure) {
            if (current.getState() == Bundle.INSTALLED) {
                report(State.UNRESOLVED, MissingRequirements.explain(current, installer.wiring(), failure));
            } else {
                Object cause = failure.getCause() == null ? failure.getMessage() : failure.getCause();
                report(State.FAILED, "It failed while starting: " + cause + ". Ask its vendor for a mended one.");
            }
        }
    }

    void remove() {
        installer.uninstall(current);
        current = null;
        dropPrevious();
    }

    PluginFile status() {
        String kept = previous == null ? "" : " Version " + previous.getVersion() + " keeps running until a restart.";
        return identity == null
                ? new PluginFile(name(), "", "", state, problem + kept)
                : new PluginFile(name(), identity.name(), identity.version().toString(), state, problem + kept);
    }

    private void dropPrevious() {
        installer.uninstall(previous);
        previous = null;
    }

    private void report(State newState, String newProblem) {
        state = newState;
        problem = newProblem;
    }
}
