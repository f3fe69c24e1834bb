package dev.replan.formats;

import dev.replan.api.format.FileFormat;
import dev.replan.formats.benchmark.BenchmarkReader;
import dev.replan.formats.export.CsvOutput;
import dev.replan.formats.export.ShopSheets;
import dev.replan.formats.export.WorkbookWriter;
import dev.replan.formats.input.FileLimits;
import dev.replan.formats.input.TextFile;
import dev.replan.formats.input.Words;
import dev.replan.formats.json.JsonFiles;
import dev.replan.formats.json.ShopReader;
import dev.replan.formats.table.TableFiles;
import dev.replan.model.InputException;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopValidator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Chooses the reader of a shop by what a file holds, and its writer by the file's name. */
final class ShopFiles {
    private static final Pattern JSON_START = Pattern.compile("[{\\[]|/[/*]");

    private ShopFiles() {}

    static Shop read(String name, byte[] content, List<FileFormat> vendorFormats) {
        FileLimits.checkSize(content.length, FileLimits.FILE_BYTES);
        for (FileFormat format : vendorFormats) {
            Optional<Shop> shop = format.extension().equals(Words.extension(name))
                    ? format.readShop(name, content)
                    : Optional.empty();
            if (shop.isPresent()) {
                InputException.throwIfAny(ShopValidator.check(shop.get()));
                return shop.get();
            }
        }
        if (isZip(content)) {
            return TableFiles.readZip(name, content);
        }
        if (TextFile.startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException("", "it is an old .xls workbook, or has a password; save it as .xlsx without one");
        }
        return readText(name, content);
    }

    static Shop folder(Path folder) {
        Map<String, byte[]> files = Disk.readTables(folder, TableFiles::isCsv);
        if (files.isEmpty()) {
            throw new InputException(
                    "", "the folder has no .csv files; name a shop's file, or a folder with operations.csv");
        }
        return TableFiles.readCsv(
                String.valueOf(folder.toAbsolutePath().normalize().getFileName()), files);
    }

    static void write(Shop shop, Path target) {
        String name = String.valueOf(target.getFileName());
        switch (name.contains(".") && !Files.isDirectory(target) ? Words.extension(name) : "") {
            case "json" -> Disk.write(target, out -> JsonFiles.writeShop(shop, out));
            case "xlsx" -> Disk.write(target, out -> WorkbookWriter.write(ShopSheets.of(shop), out));
            case "" ->
                ShopSheets.of(shop)
                        .forEach(sheet -> Disk.write(
                                target.resolve(sheet.name().toLowerCase(Locale.ROOT) + ".csv"),
                                out -> CsvOutput.write(sheet, out)));
            default ->
                throw new InputException(
                        target.toString(),
                        "its extension names no format for shops; use .json, .xlsx, or none for a folder of CSV files");
        }
    }

    static boolean isZip(byte[] content) {
        return TextFile.startsWith(content, 'P', 'K', 3, 4) || TextFile.startsWith(content, 'P', 'K', 5, 6);
    }

    private static Shop readText(String name, byte[] content) {
        TextFile text = TextFile.of(content);
        String head = text.head();
        String extension = Words.extension(name);
        if (head.isEmpty()) {
            throw new InputException("", "it is empty; save or export the shop again");
        }
        if (extension.equals("xlsx") && !JSON_START.matcher(head).lookingAt() && !namesTableColumns(head)) {
            throw new InputException("", "it is named .xlsx but is no workbook; save it again as an Excel workbook");
        }
        if (TableFiles.isCsv(name) && !head.startsWith("{")) {
            return TableFiles.readCsv(name, text, content.length);
        }
        if (JSON_START.matcher(head).lookingAt() || (extension.equals("json") && !Character.isDigit(head.charAt(0)))) {
            return ShopReader.read(text::reader);
        }
        return namesTableColumns(head)
                ? TableFiles.readCsv(name, text, content.length)
                : BenchmarkReader.read(name, text);
    }

    private static boolean namesTableColumns(String head) {
        return head.lines().anyMatch(TableFiles::isHeader);
    }
}
