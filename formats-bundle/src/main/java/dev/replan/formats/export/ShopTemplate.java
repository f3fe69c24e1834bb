package dev.replan.formats.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.replan.formats.input.Resources;
import dev.replan.formats.input.TextFile;
import dev.replan.formats.json.ShopReader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The workbook that a planner starts from: a small shop to overwrite, and a sheet that explains each column. */
public final class ShopTemplate {
    private ShopTemplate() {}

    public static void write(OutputStream out) throws IOException {
        TextFile example = TextFile.of(Resources.bytes("template/shop.json"));
        List<String> help =
                new String(Resources.bytes("template/help.tsv"), UTF_8).lines().toList();
        List<OutputTable> sheets = new ArrayList<>(ShopSheets.of(ShopReader.read(example::reader)));
        sheets.add(new OutputTable(
                "Help",
                List.of("Sheet", "Column", "Meaning"),
                () -> help.stream().map(line -> List.copyOf(Arrays.<String>asList(line.split("\t", -1))))));
        WorkbookWriter.write(sheets, out);
    }
}
