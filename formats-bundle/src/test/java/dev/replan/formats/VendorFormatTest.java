package dev.replan.formats;

import static dev.replan.formats.Samples.PLANT;
import static dev.replan.formats.Samples.fault;
import static dev.replan.formats.Samples.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.format.FileFormat;
import dev.replan.api.format.Report;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import dev.replan.testkit.Shops;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VendorFormatTest {
    private final StandardFormats formats = new StandardFormats();

    /** A file holds the id of the machine that its one operation needs. Writing fails half-way. */
    private static final class Acme implements FileFormat {
        @Override
        public String extension() {
            return "acme";
        }

        @Override
        public Optional<Shop> readShop(String fileName, byte[] content) {
            return Optional.of(Shops.shop(
                    1, Shops.order("J1", Shops.operation("O1", Shops.mode(new String(content, UTF_8), 5)))));
        }

        @Override
        public boolean writesPlans() {
            return true;
        }

        @Override
        public void write(Report report, OutputStream out) throws IOException {
            out.write(new byte[100_000]);
            throw new IOException("the disk is full");
        }
    }

    @Test
    void aVendorsShopIsValidatedAndItsFormatCanGoAgain() {
        FileFormat acme = new Acme();
        formats.addFormat(acme);
        assertThat(formats.readShop("a.ACME", json("M1")).orders()).hasSize(1);
        assertThat(fault(() -> formats.readShop("a.acme", json("M9")))).contains("a.acme", "no machine \"M9\"");
        formats.removeFormat(acme);
        assertThat(fault(() -> formats.readShop("a.acme", json("M1")))).contains("not a shop");
    }

    @Test
    void aFailedWriteLeavesTheOldFile(@TempDir Path folder) throws IOException {
        formats.addFormat(new Acme());
        Path file = Files.writeString(folder.resolve("plan.acme"), "yesterday");
        assertThat(fault(() -> formats.write(Report.of(Snapshot.of(PLANT), Plan.EMPTY), file)))
                .contains("the disk is full");
        assertThat(file).hasContent("yesterday");
        assertThat(folder.toFile().list()).containsExactly("plan.acme");
    }
}
