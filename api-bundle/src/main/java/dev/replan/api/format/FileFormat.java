package dev.replan.api.format;

import dev.replan.model.InputException;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A kind of file that holds a shop, a plan or both. Register one as a service, and commands and uploads accept it. */
@ConsumerType
public interface FileFormat {
    /** The extension of its files, in lower case and without the dot. */
    String extension();

    /** The media type of the files that it writes. */
    default String mediaType() {
        return "application/octet-stream";
    }

    /**
     * Reads a file with this extension, or leaves it to the built-in readers by answering empty. The shop is validated
     * afterwards.
     *
     * @throws InputException when the file is of this format and has faults
     */
    default Optional<Shop> readShop(String fileName, byte[] content) {
        return Optional.empty();
    }

    /** Whether {@link #write} may be called. */
    default boolean writesPlans() {
        return false;
    }

    /** Writes as much of a report as the format holds, usually {@link Report#result()}. Leaves the stream open. */
    default void write(Report report, OutputStream out) throws IOException {
        throw new UnsupportedOperationException("." + extension() + " files hold no plans");
    }
}
