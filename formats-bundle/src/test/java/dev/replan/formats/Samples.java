package dev.replan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.replan.api.format.Formats;
import dev.replan.api.format.Report;
import dev.replan.model.Fault;
import dev.replan.model.InputException;
import dev.replan.model.shop.Mode;
import dev.replan.model.shop.Shop;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** What the tests share: a reader, the examples, and short ways to write files. JSON is written with single quotes. */
final class Samples {
    static final Formats FORMATS = new StandardFormats();
    static final Path EXAMPLES = Path.of(System.getProperty("replan.root", ".."), "examples");
    static final Shop PLANT = FORMATS.readShop(EXAMPLES.resolve("plant/shop.json"));

    private Samples() {}

    static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(UTF_8);
    }

    static Shop shop(String text) {
        return FORMATS.readShop("shop.json", json(text));
    }

    /** A shop with machine M1 and order J1, which has these fields besides its id. */
    static Shop shopWithOrder(String fields) {
        return shop("{'start':'2027-03-24T06:00','machines':[{'id':'M1'}],'orders':[{'id':'J1'," + fields + "}]}");
    }

    static Shop csv(String text) {
        return FORMATS.readShop("shop.csv", text.getBytes(UTF_8));
    }

    /** A shop from CSV files, given as names and contents in turn. */
    static Shop folder(String... files) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (int i = 0; i < files.length; i += 2) {
            entries.put(files[i], files[i + 1].getBytes(UTF_8));
        }
        return FORMATS.readShop("shop.zip", zip(entries));
    }

    static byte[] zip(Map<String, byte[]> entries) {
        return bytes(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.setLevel(Deflater.BEST_SPEED);
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    zip.putNextEntry(new ZipEntry(entry.getKey()));
                    zip.write(entry.getValue());
                }
            }
        });
    }

    static byte[] bytes(Disk.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static byte[] written(String extension, Report report) {
        return bytes(out -> FORMATS.planFormat(extension).write(report, out));
    }

    static String text(String extension, Report report) {
        return new String(written(extension, report), UTF_8);
    }

    /** The faults that a reading is refused with. */
    static List<String> faults(Runnable reading) {
        InputException refusal = catchThrowableOfType(InputException.class, reading::run);
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.faults().stream().map(Fault::toString).toList();
    }

    /** The one fault that a reading is refused with. */
    static String fault(Runnable reading) {
        List<String> faults = faults(reading);
        assertThat(faults).hasSize(1);
        return faults.get(0);
    }

    static Mode firstMode(Shop shop) {
        return shop.orders().get(0).operations().get(0).modes().get(0);
    }
}
