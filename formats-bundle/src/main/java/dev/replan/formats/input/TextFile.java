package dev.replan.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.replan.model.InputException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.IntStream;

/** The bytes of a text file, and the encoding that they turn out to have. */
public final class TextFile {
    private static final int HEAD_LENGTH = 8192;

    private final byte[] bytes;
    private final int offset;
    private final Charset charset;

    private TextFile(byte[] bytes, int offset, Charset charset) {
        this.bytes = bytes;
        this.offset = offset;
        this.charset = charset;
    }

    /** Finds the encoding, or refuses bytes that are empty, not text, or in an encoding that cannot be told. */
    public static TextFile of(byte[] bytes) {
        TextFile file = detect(bytes);
        String head = file.head();
        if (head.startsWith("```")) {
            throw new InputException(
                    "line 1", "the text is inside a ``` code fence; remove the first and the last line");
        }
        return file;
    }

    public BufferedReader reader() {
        return new BufferedReader(
                new InputStreamReader(new ByteArrayInputStream(bytes, offset, bytes.length - offset), charset));
    }

    /** The first few thousand characters after any white space, enough to tell a layout by. */
    public String head() {
        try (BufferedReader reader = reader()) {
            StringBuilder head = new StringBuilder();
            for (int next = reader.read(); next >= 0 && head.length() < HEAD_LENGTH; next = reader.read()) {
                if (head.length() > 0 || !Character.isWhitespace(next)) {
                    head.append((char) next);
                }
            }
            return head.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the bytes begin with these. */
    public static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static TextFile detect(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return checked(bytes, 3, UTF_8);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return checked(bytes, 4, Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return checked(bytes, 2, bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        if (bytes.length >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[2] == 0) != (bytes[3] == 0)) {
            return checked(bytes, 0, bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        int invalid = firstInvalid(bytes, 0, UTF_8);
        return new TextFile(
                bytes, 0, invalid < 0 ? UTF_8 : CodePages.choose(bytes).orElseThrow(() -> undecodable(bytes, invalid)));
    }

    private static TextFile checked(byte[] bytes, int offset, Charset charset) {
        int invalid = firstInvalid(bytes, offset, charset);
        if (invalid >= 0) {
            throw undecodable(bytes, invalid);
        }
        return new TextFile(bytes, offset, charset);
    }

    /** The index of the first byte that is not valid in an encoding, or -1. */
    static int firstInvalid(byte[] bytes, int offset, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, bytes.length - offset);
        CharBuffer out = CharBuffer.allocate(Math.min(HEAD_LENGTH, bytes.length + 2));
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    private static InputException undecodable(byte[] bytes, int index) {
        long line = 1 + IntStream.range(0, index).filter(i -> bytes[i] == '\n').count();
        return new InputException(
                "line " + line,
                String.format(Locale.ROOT, "byte 0x%02X", bytes[index])
                        + " shows that the encoding is not UTF-8, UTF-16, Windows-1252 or GBK, or is a mix of them;"
                        + " save the file again as UTF-8");
    }
}
