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
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The inputs, counts and warnings of a run that went well, which the next run repeats if nothing has changed.
 *
 * <p>It only saves time, and no other build reads it: one that cannot be used is passed over.
 */
record RunReceipt(InputVersions inputs, String format, long items, long sheets, List<Problem> problems) {
    /** Returns the receipt of the last run, if that had the same fingerprint of its build, options and fonts. */
    static Optional<RunReceipt> read(Path file, long options) {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            long checksum = in.readLong();
            byte[] body = in.readAllBytes();
            return checksum == checksumOf(options, body)
                    ? Optional.of(parse(new DataInputStream(new ByteArrayInputStream(body))))
                    : Optional.empty();
        } catch (NoSuchFileException | EOFException none) {
            return Optional.empty();
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "read", file, failure);
        }
    }

    void write(Path file, long options) {
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            byte[] body = body();
            out.writeLong(checksumOf(options, body));
            out.write(body);
        } catch (UTFDataFormatException hugeText) {
            StateFolder.delete(file);
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "write", file, failure);
        }
    }

    private static long checksumOf(long options, byte[] body) {
        return new Fingerprint("receipt").add(options).add(body).value();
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
