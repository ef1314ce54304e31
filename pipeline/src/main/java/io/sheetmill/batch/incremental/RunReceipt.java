package io.sheetmill.batch.incremental;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Fingerprint;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a run that went well has read and said, so that the next can answer for it if nothing has changed.
 *
 * <p>It only saves time, and no other build reads it: one that cannot be used is passed over.
 */
public record RunReceipt(InputVersions inputs, String format, long items, long sheets, List<Problem> problems) {
    /** Returns the receipt of the last run, if that had the same {@code terms}: its build, options and installed fonts. */
    public static Optional<RunReceipt> read(Path file, long terms) {
        try {
            ByteBuffer sealed = ByteBuffer.wrap(Files.readAllBytes(file));
            if (sealed.remaining() < Long.BYTES) {
                return Optional.empty();
            }
            long seal = sealed.getLong();
            byte[] body = new byte[sealed.remaining()];
            sealed.get(body);
            return seal == sealOf(terms, body)
                    ? Optional.of(parse(new DataInputStream(new ByteArrayInputStream(body))))
                    : Optional.empty();
        } catch (NoSuchFileException none) {
            return Optional.empty();
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "read", file, failure);
        }
    }

    /** Removes the receipt, before a run that may change the outputs. */
    public static void withdraw(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "remove", file, failure);
        }
    }

    public void write(Path file, long terms) {
        try {
            byte[] body = body();
            Files.write(
                    file,
                    ByteBuffer.allocate(Long.BYTES + body.length)
                            .putLong(sealOf(terms, body))
                            .put(body)
                            .array());
        } catch (UTFDataFormatException hugeText) {
            withdraw(file);
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", file, failure);
        }
    }

    private static long sealOf(long terms, byte[] body) {
        return new Fingerprint("receipt").add(terms).add(body).value();
    }

    private byte[] body() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(problems.size());
        for (Problem problem : problems) {
            out.writeUTF(problem.severity().name());
            out.writeUTF(problem.origin().file());
            out.writeUTF(problem.origin().sheet());
            out.writeInt(problem.origin().line());
            out.writeInt(problem.origin().column());
            out.writeUTF(problem.message());
            out.writeUTF(problem.hint());
        }
        inputs.writeTo(out);
        out.writeUTF(format);
        out.writeLong(items);
        out.writeLong(sheets);
        return bytes.toByteArray();
    }

    private static RunReceipt parse(DataInputStream in) throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            problems.add(new Problem(
                    Severity.valueOf(in.readUTF()),
                    new Origin(in.readUTF(), in.readUTF(), in.readInt(), in.readInt()),
                    in.readUTF(),
                    in.readUTF()));
        }
        return new RunReceipt(InputVersions.readFrom(in), in.readUTF(), in.readLong(), in.readLong(), problems);
    }
}
