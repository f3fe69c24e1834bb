package dev.replan.formats.table;

import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.FileLimits;
import dev.replan.formats.input.TextFile;
import dev.replan.formats.input.Words;
import dev.replan.model.InputException;
import dev.replan.model.shop.Shop;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Reads shops from workbooks and CSV files. */
public final class TableFiles {
    private static final Set<String> CSV_EXTENSIONS = Set.of("csv", "tsv", "tab");

    private TableFiles() {}

    /** Whether a path is a CSV file's, and not a lock file or the like that a program left beside one. */
    public static boolean isCsv(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return name.contains(".")
                && CSV_EXTENSIONS.contains(Words.extension(name))
                && !name.startsWith(".")
                && !name.startsWith("~$");
    }

    /** Whether a line of text is the header of a table of operations. */
    public static boolean isHeader(String line) {
        return TableKind.OPERATIONS.score(List.of(line.split("[,;\t|]"))) > 0;
    }

    /** One file that holds the operations. */
    public static Shop readCsv(String fileName, TextFile text, int size) {
        FileLimits.checkSize(size, FileLimits.TABLE_BYTES);
        return ShopTables.read(Words.stem(fileName), List.of(CsvTables.read("operations", "", text, new CellPool())));
    }

    /** The files of a folder, by their names. */
    public static Shop readCsv(String shopName, Map<String, byte[]> files) {
        return ShopTables.read(shopName, csvTables(files));
    }

    /** A workbook, or CSV files packed together. */
    public static Shop readZip(String fileName, byte[] content) {
        return ShopTables.read(Words.stem(fileName), zipTables(content));
    }

    private static List<Table> zipTables(byte[] content) {
        try (Archive archive = new Archive(content)) {
            if (archive.has(name -> name.toLowerCase(Locale.ROOT).matches(".*workbook[^/]*\\.xml"))) {
                SheetScan sheets = new SheetScan();
                archive.checkWorkbook(sheets);
                return WorkbookTables.read(content, sheets.calculated());
            }
            if (!archive.has(TableFiles::isCsv)) {
                throw new InputException("", "it holds neither an .xlsx workbook nor CSV files; save it as .xlsx");
            }
            return csvTables(archive.files(TableFiles::isCsv));
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The libraries meet damaged content with unchecked exceptions of many kinds.
            LoggerFactory.getLogger(TableFiles.class).debug("Cannot unpack a shop", e);
            throw new InputException("", "the workbook or ZIP file is damaged or incomplete; save or copy it again");
        }
    }

    private static List<Table> csvTables(Map<String, byte[]> files) {
        CellPool pool = new CellPool();
        FaultList faults = new FaultList();
        List<Table> tables = new ArrayList<>();
        files.forEach((name, content) -> {
            try {
                tables.add(CsvTables.read(Words.stem(name), name, TextFile.of(content), pool));
            } catch (InputException unreadable) {
                unreadable.within(name).faults().forEach(faults::add);
            }
        });
        faults.throwIfAny();
        return tables;
    }
}
