package dev.replan.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.Set;

/** Lays JSON out with a line for each entry of the long lists, so that a file reads and compares well. */
final class LinePerEntry extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;
    private static final Set<String> LONG_LISTS =
            Set.of("revisions", "calendars", "machines", "changeovers", "orders", "operations", "blocked", "moves");

    private int depth;

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator generator) throws IOException {
        generator.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator generator) throws IOException {
        generator.writeRaw(", ");
    }

    @Override
    public void beforeArrayValues(JsonGenerator generator) throws IOException {
        if (inLongList(generator)) {
            generator.writeRaw("\n" + "  ".repeat(++depth));
        }
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator generator) throws IOException {
        generator.writeRaw(inLongList(generator) ? ",\n" + "  ".repeat(depth) : ", ");
    }

    @Override
    public void writeEndArray(JsonGenerator generator, int entries) throws IOException {
        generator.writeRaw(entries > 0 && inLongList(generator) ? "\n" + "  ".repeat(--depth) + "]" : "]");
    }

    private static boolean inLongList(JsonGenerator generator) {
        return LONG_LISTS.contains(generator.getOutputContext().getParent().getCurrentName());
    }
}
