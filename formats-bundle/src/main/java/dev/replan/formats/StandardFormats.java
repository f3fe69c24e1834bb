package dev.replan.formats;

import dev.replan.api.format.FileFormat;
import dev.replan.api.format.Formats;
import dev.replan.api.format.Report;
import dev.replan.formats.chart.HtmlReport;
import dev.replan.formats.chart.SvgFile;
import dev.replan.formats.export.PlanCsv;
import dev.replan.formats.export.PlanWorkbook;
import dev.replan.formats.export.ShopTemplate;
import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.FileLimits;
import dev.replan.formats.input.Resources;
import dev.replan.formats.input.TextFile;
import dev.replan.formats.input.Words;
import dev.replan.formats.json.EventReader;
import dev.replan.formats.json.JsonFiles;
import dev.replan.formats.json.PlanReader;
import dev.replan.formats.json.ShopReader;
import dev.replan.model.InputException;
import dev.replan.model.event.Event;
import dev.replan.model.plan.Plan;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The built-in formats and any that vendors register. The spreadsheet libraries load only when a table is met. */
@Component
public final class StandardFormats implements Formats {
    private final List<FileFormat> vendorFormats = new CopyOnWriteArrayList<>();

    /** Adds a vendor's format, which comes before a built-in one with the same extension. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addFormat(FileFormat format) {
        vendorFormats.add(0, format);
    }

    public void removeFormat(FileFormat format) {
        vendorFormats.remove(format);
    }

    @Override
    public Shop readShop(Path fileOrFolder) {
        String name = fileOrFolder.toString();
        if (Files.isDirectory(fileOrFolder)) {
            return within(name, () -> ShopFiles.folder(fileOrFolder));
        }
        return readShop(name, content(fileOrFolder));
    }

    @Override
    public Shop readShop(String name, byte[] content) {
        return within(name, () -> ShopFiles.read(name, content, vendorFormats));
    }

    @Override
    public List<Event> readEvents(Path file, Shop shop) {
        return readEvents(file.toString(), content(file), shop, OptionalLong.empty());
    }

    @Override
    public List<Event> readEvents(String name, byte[] content, Shop shop, OptionalLong now) {
        return within(name, () -> EventReader.read(json(content), shop, now));
    }

    @Override
    public Order readOrder(String name, byte[] content, Shop shop) {
        return within(name, () -> ShopReader.readOrder(json(content), shop));
    }

    @Override
    public Plan readPlan(Path file, Shop shop) {
        return readPlan(file.toString(), content(file), shop);
    }

    @Override
    public Plan readPlan(String name, byte[] content, Shop shop) {
        return within(name, () -> PlanReader.read(json(content), shop.clock()));
    }

    @Override
    public FileFormat planFormat(String fileName) {
        List<FileFormat> formats = Stream.concat(vendorFormats.stream(), builtInFormats())
                .filter(FileFormat::writesPlans)
                .toList();
        return formats.stream()
                .filter(format -> format.extension().equals(Words.extension(fileName)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        fileName,
                        "its extension names no format for plans; end the name in one of "
                                + formats.stream()
                                        .map(format -> "." + format.extension())
                                        .distinct()
                                        .collect(Collectors.joining(", "))));
    }

    @Override
    public void write(Report report, Path file) {
        FileFormat format = planFormat(file.toString());
        Disk.write(file, out -> format.write(report, out));
    }

    @Override
    public void writeShop(Shop shop, Path target) {
        ShopFiles.write(shop, target);
    }

    @Override
    public void writeTemplate(OutputStream out) throws IOException {
        ShopTemplate.write(out);
    }

    @Override
    public byte[] workshopFile(String name) {
        return Resources.bytes("workshop/" + name);
    }

    private static Stream<FileFormat> builtInFormats() {
        return Stream.of(
                new PlanFormat("json", "application/json", JsonFiles::writeReport),
                new PlanFormat("csv", "text/csv; charset=utf-8", (report, out) -> PlanCsv.write(report.result(), out)),
                new PlanFormat(
                        "xlsx",
                        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                        (report, out) -> PlanWorkbook.write(report.result(), out)),
                new PlanFormat("svg", "image/svg+xml", (report, out) -> SvgFile.write(report, out)),
                new PlanFormat("html", "text/html; charset=utf-8", (report, out) -> HtmlReport.write(report, out)));
    }

    private static byte[] content(Path file) {
        return within(file.toString(), () -> Disk.read(file, FileLimits.FILE_BYTES));
    }

    private static Reader json(byte[] content) {
        FileLimits.checkSize(content.length, FileLimits.FILE_BYTES);
        if (ShopFiles.isZip(content)) {
            throw new InputException("", "it is a workbook or a ZIP file; give JSON here");
        }
        return TextFile.of(content).reader();
    }

    private static <T> T within(String name, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException faults) {
            throw new InputException(faults.faults().stream()
                    .map(fault -> FaultList.printable(name.isEmpty() ? fault : fault.within(name)))
                    .toList());
        }
    }
}
