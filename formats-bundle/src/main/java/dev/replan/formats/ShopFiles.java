package dev.replan.formats;

import dev.replan.api.format.FileFormat;
import dev.replan.formats.benchmark.BenchmarkReader;
import dev.replan.formats.input.FileLimits;
import dev.replan.formats.input.TextFile;
import dev.replan.formats.input.Words;
import dev.replan.formats.json.JsonFiles;
import dev.replan.formats.json.ShopReader;
import dev.replan.model.InputException;
import dev.replan.model.shop.Shop;
import dev.replan.model.shop.ShopValidator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Chooses the reader of a shop by what a file holds, and its writer by the file's name. */
final class ShopFiles {
    private static final Pattern JSON_START = Pattern.compile("[{\\[]|/[/*]");

    private ShopFiles() {}

    static Shop read(String name, byte[] content, List<FileFormat> vendorFormats) {
        FileLimits.checkSize(content.length, FileLimits.FILE_BYTES);
        for (FileFormat format : vendorFormats) {
            Optional<Shop> shop = format.extension().equals(Words.extension(name)) ? format.readShop(name, content) : Optional.empty();
            if (shop.isPresent()) {
                InputException.throwIfAny(ShopValidator.check(shop.get()));
                return shop.get();
            }
        }
        if (isZip(content)) {
            throw new InputException("", "tables are not supported");
        }
        if (TextFile.startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException("", "it is an old .xls workbook, or has a password; save it as .xlsx without one");
        }
        return readText(name, content);
    }

    static Shop folder(Path folder) {
        throw new InputException("", "tables are not supported");
    }

    static void write(Shop shop, Path target) {
        String name = String.valueOf(target.getFileName());
        switch (name.contains(".") && !Files.isDirectory(target) ? Words.extension(name) : "") {
            case "json" -> Disk.write(target, out -> JsonFiles.writeShop(shop, out));
            default -> throw new InputException(
                    target.toString(), "its extension names no format for shops; use .json, .xlsx, or none for a folder of CSV files");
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
        if (JSON_START.matcher(head).lookingAt() || (extension.equals("json") && !Character.isDigit(head.charAt(0)))) {
            return ShopReader.read(text::reader);
        }
        return BenchmarkReader.read(name, text);
    }
}
