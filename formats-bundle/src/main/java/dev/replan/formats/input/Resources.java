package dev.replan.formats.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The files that are packed into this bundle. */
public final class Resources {
    private Resources() {}

    public static byte[] bytes(String path) {
        try (InputStream resource = Resources.class.getResourceAsStream("/dev/replan/formats/" + path)) {
            if (resource == null) {
                throw new IllegalArgumentException("there is no file " + path);
            }
            return resource.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
