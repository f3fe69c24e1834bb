package dev.replan.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** A bundle's symbolic name and version. */
record Identity(String name, Version version) {

    static Identity read(Path file) throws IOException, BundleException {
        try (JarFile jar = new JarFile(file.toFile())) {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
            if (name == null) {
                throw new BundleException("It is a plain jar, not an OSGi bundle: its manifest has no "
                        + "Bundle-SymbolicName. Build it with bnd, as the plugin guide shows.");
            }
            return new Identity(name.split(";", 2)[0].strip(), version(headers.getValue(Constants.BUNDLE_VERSION)));
        }
    }

    private static Version version(String text) throws BundleException {
        try {
            return Version.parseVersion(text);
        } catch (IllegalArgumentException malformed) {
            throw new BundleException("Its Bundle-Version \"" + text + "\" is not a version such as 1.2.0.", malformed);
        }
    }

    boolean matches(Bundle bundle) {
        return name.equals(bundle.getSymbolicName()) && version.equals(bundle.getVersion());
    }

    @Override
    public String toString() {
        return name + " " + version;
    }
}
