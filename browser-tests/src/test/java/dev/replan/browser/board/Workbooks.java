package dev.replan.browser.board;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spoils a workbook as a planner might. */
final class Workbooks {
    private static final Pattern NUMBER_CELL =
            Pattern.compile("<c r=\"(\\w+)\"(?: s=\"\\d+\")?(?: t=\"n\")?><v>[\\d.]+</v></c>");

    private Workbooks() {}

    /** The same workbook with the word "soon" in place of every number. */
    static byte[] withUnreadableNumbers(byte[] workbook) throws IOException {
        Path file = Files.write(Files.createTempFile("workbook", ".xlsx"), workbook);
        try (FileSystem parts = FileSystems.newFileSystem(file);
                Stream<Path> sheets = Files.list(parts.getPath("xl/worksheets"))) {
            for (Path sheet : sheets.filter(Files::isRegularFile).toList()) {
                String word = "<c r=\"$1\" t=\"inlineStr\"><is><t>soon</t></is></c>";
                Files.writeString(
                        sheet, NUMBER_CELL.matcher(Files.readString(sheet)).replaceAll(word));
            }
        }
        byte[] spoiled = Files.readAllBytes(file);
        Files.delete(file);
        return spoiled;
    }
}
