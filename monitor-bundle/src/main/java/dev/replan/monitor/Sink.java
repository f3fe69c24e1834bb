package dev.replan.monitor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Collects the values of a checkpoint as bytes, for a {@link Source} to read. */
final class Sink {
    private final Map<String, Integer> names = new HashMap<>();
    private byte[] buffer = new byte[4096];
    private int size;

    /** What a writer puts in a sink, in gzip, whose checksum shows damage. */
    static byte[] compressed(Consumer<Sink> writer) {
        Sink sink = new Sink();
        writer.accept(sink);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new FastGzip(bytes)) {
            out.write(sink.buffer, 0, sink.size);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    byte[] toBytes() {
        return Arrays.copyOf(buffer, size);
    }

    /** Seven bits a byte, the lowest first; the top bit says that more follow. */
    void number(long value) {
        makeRoom(Long.BYTES + 2);
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            buffer[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        buffer[size++] = (byte) rest;
    }

    /** Reversed, since round numbers end in zeros and so become short. */
    void decimal(double value) {
        number(Long.reverse(Double.doubleToLongBits(value)));
    }

    void truth(boolean value) {
        number(value ? 1 : 0);
    }

    void bytes(byte[] value) {
        number(value.length);
        makeRoom(value.length);
        System.arraycopy(value, 0, buffer, size, value.length);
        size += value.length;
    }

    /** Char by char, so that even half a Unicode character comes back. */
    void text(String value) {
        number(value.length());
        value.chars().forEach(this::number);
    }

    /** Text that is likely to come again. It is spelt out once, and numbered from then on. */
    void name(String value) {
        Integer known = names.get(value);
        number(known == null ? names.size() : known);
        if (known == null) {
            names.put(value, names.size());
            text(value);
        }
    }

    void optional(OptionalLong value) {
        truth(value.isPresent());
        value.ifPresent(this::number);
    }

    void optional(OptionalDouble value) {
        truth(value.isPresent());
        value.ifPresent(this::decimal);
    }

    <T> void list(List<T> values, Consumer<T> writer) {
        number(values.size());
        values.forEach(writer);
    }

    private void makeRoom(int more) {
        if (size + more > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * (size + more));
        }
    }

    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
