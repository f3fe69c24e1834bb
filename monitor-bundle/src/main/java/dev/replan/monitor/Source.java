package dev.replan.monitor;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;

/** Reads back the values that a {@link Sink} collected. */
final class Source {
    private final ByteBuffer buffer;
    private final List<String> names = new ArrayList<>();

    Source(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    static Source uncompressed(byte[] gzip) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(gzip))) {
            return new Source(in.readAllBytes());
        }
    }

    long number() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = buffer.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    double decimal() {
        return Double.longBitsToDouble(Long.reverse(number()));
    }

    boolean truth() {
        return number() != 0;
    }

    byte[] bytes() {
        long length = number();
        if (length < 0 || length > buffer.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] value = new byte[(int) length];
        buffer.get(value);
        return value;
    }

    String text() {
        char[] value = new char[(int) number()];
        for (int place = 0; place < value.length; place++) {
            value[place] = (char) number();
        }
        return new String(value);
    }

    String name() {
        int index = (int) number();
        if (index == names.size()) {
            names.add(text());
        }
        return names.get(index);
    }

    OptionalLong optionalNumber() {
        return truth() ? OptionalLong.of(number()) : OptionalLong.empty();
    }

    OptionalDouble optionalDecimal() {
        return truth() ? OptionalDouble.of(decimal()) : OptionalDouble.empty();
    }

    /** Reads a list of at most one value. */
    <T> Optional<T> optional(Supplier<T> reader) {
        return list(reader).stream().findFirst();
    }

    <T> List<T> list(Supplier<T> reader) {
        List<T> values = new ArrayList<>();
        for (long left = number(); left > 0; left--) {
            values.add(reader.get());
        }
        return List.copyOf(values);
    }
}
