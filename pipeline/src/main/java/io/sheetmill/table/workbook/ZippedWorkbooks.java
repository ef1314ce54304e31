package io.sheetmill.table.workbook;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Checks a ZIP file's sizes and checksums before any of it is parsed, and picks the reader for .xlsx or for .ods. */
final class ZippedWorkbooks {
    private static final String OPEN_DOCUMENT = "application/vnd.oasis.opendocument.spreadsheet";

    private ZippedWorkbooks() {}

    static WorkbookReader readerFor(Path file, Origin origin) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            verify(zip, origin);
            if (zip.getEntry("[Content_Types].xml") != null) {
                return new XlsxReader(file, origin);
            }
            if (!isOpenDocument(zip)) {
                throw WorkbookProblems.foreign(origin);
            }
            if (isEncrypted(zip)) {
                throw WorkbookProblems.locked(origin);
            }
            return new OdsReader(file);
        }
    }

    /** The stated sizes refuse a large file at once. Each entry is then read, to check its size and its checksum. */
    private static void verify(ZipFile zip, Origin origin) throws IOException {
        List<? extends ZipEntry> entries = Collections.list(zip.entries());
        long total = 0;
        for (ZipEntry entry : entries) {
            total = Math.addExact(total, Math.max(0, entry.getSize()));
            Limit.WORKBOOK_SIZE.check(total, origin, WorkbookProblems.TOO_LARGE);
        }
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : entries) {
            try (CheckedInputStream bytes = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                long left = entry.getSize();
                for (int count = bytes.read(buffer); count >= 0 && left >= 0; count = bytes.read(buffer)) {
                    left -= count;
                }
                if (left != 0 || bytes.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(entry.getName() + " does not match its size or checksum");
                }
            }
        }
    }

    private static boolean isOpenDocument(ZipFile zip) throws IOException {
        ZipEntry type = zip.getEntry("mimetype");
        if (type == null) {
            return false;
        }
        try (InputStream bytes = zip.getInputStream(type)) {
            return new String(bytes.readNBytes(OPEN_DOCUMENT.length()), StandardCharsets.US_ASCII)
                    .equals(OPEN_DOCUMENT);
        }
    }

    private static boolean isEncrypted(ZipFile zip) throws IOException {
        ZipEntry manifest = zip.getEntry("META-INF/manifest.xml");
        if (manifest == null) {
            return false;
        }
        try (XmlCursor xml = new XmlCursor(zip.getInputStream(manifest))) {
            return xml.find("encryption-data", 0);
        }
    }
}
