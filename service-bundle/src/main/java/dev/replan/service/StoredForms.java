package dev.replan.service;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.replan.api.store.StoreException;
import dev.replan.api.store.StoredRevision;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Turns summaries, plans and checkpoints into what the store keeps, and back. Each begins with its format. */
final class StoredForms {
    static final int FORMAT = 1;
    private static final int BUFFER_BYTES = 16 << 10;
    private static final ObjectMapper JSON =
            new ObjectMapper().setVisibility(PropertyAccessor.IS_GETTER, Visibility.NONE);

    private StoredForms() {}

    /** A checkpoint with the floor's own bytes. */
    static final class Saved {
        final Checkpoint checkpoint;
        final byte[] floor;

        private Saved(Checkpoint checkpoint, byte[] floor) {
            this.checkpoint = checkpoint;
            this.floor = floor;
        }
    }

    private interface Packer {
        void write(DataOutputStream out) throws IOException;
    }

    private interface Unpacker<T> {
        T read(DataInputStream in) throws IOException;
    }

    static StoredRevision revision(Summary summary, String plan) {
        try {
            return new StoredRevision(
                    summary.number(),
                    JSON.writeValueAsString(summary),
                    pack(out -> out.write(plan.getBytes(StandardCharsets.UTF_8))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Summary summary(String text) {
        try {
            return JSON.readValue(text, Summary.class);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    static String plan(byte[] stored) {
        return unpack(stored, in -> new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }

    static byte[] checkpoint(Checkpoint checkpoint, byte[] floor) {
        return pack(out -> {
            byte[] heading = JSON.writeValueAsBytes(checkpoint);
            out.writeInt(heading.length);
            out.write(heading);
            out.write(floor);
        });
    }

    static Saved saved(byte[] stored) {
        return unpack(
                stored,
                in -> new Saved(JSON.readValue(in.readNBytes(in.readInt()), Checkpoint.class), in.readAllBytes()));
    }

    private static byte[] pack(Packer packer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(FORMAT);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater, BUFFER_BYTES), BUFFER_BYTES))) {
            packer.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static <T> T unpack(byte[] stored, Unpacker<T> unpacker) {
        InputStream bytes = new ByteArrayInputStream(stored);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new InflaterInputStream(bytes)))) {
            int format = bytes.read();
            if (format != FORMAT) {
                throw new StoreException("The stored state has format " + format + ", and this release reads " + FORMAT
                        + ". Run the release that wrote it");
            }
            return unpacker.read(in);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private static StoreException damaged(IOException e) {
        return new StoreException("The stored state is damaged (" + e.getMessage() + "). Restore a backup", e);
    }
}
