package io.sheetmill.table.remote;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.table.TableBytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A table as a server gave it.
 *
 * @param fileName what a browser would save it as
 * @param entityTag by which the server can tell that it has not changed
 */
public record Download(
        TableBytes bytes, String fileName, @Nullable String entityTag) {
    private static final int HASHED_AT_ONCE = 1 << 16;

    /** Returns a copy for one job, whose cells name files in {@code folder}. */
    public TableBytes copyIn(Path folder) {
        TableBytes copy = new TableBytes(bytes.open(), bytes.name(), folder);
        copy.awaitEnd();
        return copy;
    }

    /** Returns a number that changes with the table or its name. */
    long fingerprint() {
        Fingerprint sum = new Fingerprint("download").add(fileName);
        try {
            if (!addParts(sum)) {
                InputStream in = bytes.open();
                for (byte[] part = in.readNBytes(HASHED_AT_ONCE);
                        part.length > 0;
                        part = in.readNBytes(HASHED_AT_ONCE)) {
                    sum.add(part);
                }
            }
        } catch (IOException failure) {
            throw ScratchFile.explain(failure);
        }
        return sum.value();
    }

    /** A workbook that is exported on request bears the time of that, so only its other parts count. False if it is none. */
    private boolean addParts(Fingerprint sum) throws IOException {
        InputStream start = bytes.open();
        if (start.read() != 'P' || start.read() != 'K') {
            return false;
        }
        try (ZipFile workbook = new ZipFile(bytes.file().toFile())) {
            workbook.stream()
                    .filter(part -> !part.getName().matches("docProps/.*|meta\\.xml"))
                    .forEach(part -> sum.add(part.getName()).add(part.getSize()).add(part.getCrc()));
            return true;
        } catch (ZipException noArchive) {
            return false;
        }
    }
}
