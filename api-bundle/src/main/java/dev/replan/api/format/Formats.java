package dev.replan.api.format;

import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Reads and writes the files that users bring and take away. A reader throws {@link InputException} with all the faults
 * of a file, each placed within the file's name. What it returns has been validated. Streams are left open.
 */
@ProviderType
public interface Formats {
    /** Reads a shop from a JSON, workbook, CSV or benchmark file, or from a folder of CSV files. */
    Shop readShop(Path fileOrFolder);

    /** Reads an uploaded shop; CSV files may come as one ZIP. The content decides the format, so any name will do. */
    Shop readShop(String name, byte[] content);

    /** Reads events: one object, a list or one object a line, each bare or in a CloudEvents envelope. */
    List<Event> readEvents(Path file, Shop shop);

    /**
     * Reads events from a message. Machines and new orders are checked against the shop's machines; the shop's own
     * orders are not looked at.
     *
     * @param now the time of an event that states none; without it, such an event is a fault
     */
    List<Event> readEvents(String name, byte[] content, Shop shop, OptionalLong now);

    /** Reads an order that is to join a shop, bare or as {@code {"order": ...}}. */
    Order readOrder(String name, byte[] content, Shop shop);

    /** Reads a JSON plan, the plan of a revision, or the last plan of a replay. It is not checked against the shop. */
    Plan readPlan(Path file, Shop shop);

    /** Reads an uploaded plan, as {@link #readPlan(Path, Shop)} does. */
    Plan readPlan(String name, byte[] content, Shop shop);

    /**
     * The format that writes plans to files with this name or bare extension: {@code json}, {@code csv}, {@code xlsx},
     * {@code svg}, {@code html} or a vendor's.
     *
     * @throws InputException when there is none
     */
    FileFormat planFormat(String fileName);

    /** Writes a report in the format of the file's extension. An existing file is replaced whole or not at all. */
    void write(Report report, Path file);

    /** Writes a shop as {@code .json}, as {@code .xlsx}, or as a folder of CSV files when the path has no extension. */
    void writeShop(Shop shop, Path target);

    /** Writes a workbook to fill in, with a small shop as an example and a sheet that explains each column. */
    void writeTemplate(OutputStream out) throws IOException;

    /** A file of the workshop example: {@code shop.json}, {@code plan.json}, or {@code scenario-1.jsonl} to 3. */
    byte[] workshopFile(String name);
}
