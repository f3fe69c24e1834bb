package dev.replan.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.replan.formats.input.Durations;
import dev.replan.formats.input.Words;
import dev.replan.model.shop.ShopClock;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Writes JSON, with a shop's times in its unit. */
final class JsonOutput {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private final JsonGenerator generator;
    private final ShopClock clock;

    private JsonOutput(JsonGenerator generator, ShopClock clock) {
        this.generator = generator;
        this.clock = clock;
    }

    /** Writes one value. */
    interface Content {
        void write(JsonOutput out) throws IOException;
    }

    /** Writes the fields of an object for one value. */
    interface Body<T> {
        void write(JsonOutput out, T value) throws IOException;
    }

    /** An object on one line. */
    static String line(ShopClock clock, Content fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text)) {
            new JsonOutput(generator, clock).braces(fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** An object as a UTF-8 file, with a line for each order and operation. */
    static void file(ShopClock clock, Content fields, OutputStream target) throws IOException {
        try (JsonGenerator generator = FACTORY.createGenerator(new OutputStreamWriter(target, UTF_8))) {
            generator.setPrettyPrinter(new LinePerEntry());
            new JsonOutput(generator, clock).braces(fields);
            generator.writeRaw('\n');
        }
    }

    ShopClock clock() {
        return clock;
    }

    void object(String name, Content fields) throws IOException {
        generator.writeFieldName(name);
        braces(fields);
    }

    <T> void objects(String name, Collection<T> values, Body<T> body) throws IOException {
        generator.writeArrayFieldStart(name);
        for (T value : values) {
            braces(out -> body.write(out, value));
        }
        generator.writeEndArray();
    }

    void text(String name, String value) throws IOException {
        generator.writeStringField(name, value);
    }

    void texts(String name, List<String> values) throws IOException {
        generator.writeFieldName(name);
        generator.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    void flag(String name, boolean value) throws IOException {
        generator.writeBooleanField(name, value);
    }

    /** A number with all its digits. */
    void number(String name, double value) throws IOException {
        generator.writeFieldName(name);
        if (value == (long) value) {
            generator.writeNumber((long) value);
        } else {
            generator.writeNumber(Words.number(value));
        }
    }

    /** Seconds as a number of units, to six decimals, which is enough to get whole seconds back. */
    void time(String name, double seconds) throws IOException {
        double units = seconds / clock.unit().seconds();
        number(
                name,
                units == Math.rint(units) ? units : clock.unit().number(seconds).doubleValue());
    }

    /** Seconds as a number of units where that loses nothing, and otherwise in ISO 8601. */
    void exactDuration(String name, double seconds) throws IOException {
        Object duration = Durations.exactly(seconds, clock.unit());
        if (duration instanceof Double units) {
            number(name, units);
        } else {
            text(name, duration.toString());
        }
    }

    /** An instant in plant time with its offset; nothing for a shop without a start. */
    void dateTime(String name, long instant) throws IOException {
        Optional<ZonedDateTime> moment = clock.dateTime(instant);
        if (moment.isPresent()) {
            text(name, DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(moment.get()));
        }
    }

    private void braces(Content fields) throws IOException {
        generator.writeStartObject();
        fields.write(this);
        generator.writeEndObject();
    }
}
