package io.sheetmill.table.workbook;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Locale;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;

/** Reads an .xlsx that is encrypted with Excel's default password, as a protected workbook is, from a plain copy. */
record DecryptedXlsxReader(ScratchFile copy, WorkbookReader plain) implements WorkbookReader {
    static boolean isEncrypted(POIFSFileSystem container) {
        return container.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY);
    }

    static WorkbookReader of(POIFSFileSystem container, Origin origin) throws IOException {
        if (!container.getRoot().hasEntryCaseInsensitive(EncryptionInfo.ENCRYPTION_INFO_ENTRY)) {
            throw WorkbookProblems.locked(origin);
        }
        Decryptor decryptor = unlock(new EncryptionInfo(container), origin);
        ScratchFile copy = Workbook.newScratchFile();
        try {
            try (InputStream bytes = decryptor.getDataStream(container);
                    OutputStream out = copy.output()) {
                bytes.transferTo(out);
            }
            return new DecryptedXlsxReader(copy, ZippedWorkbooks.readerFor(copy.path(), origin));
        } catch (GeneralSecurityException | IOException | RuntimeException failure) {
            copy.close();
            throw WorkbookProblems.explain(origin, failure);
        }
    }

    /** Tries the one password that Excel tries before it asks. */
    static Decryptor unlock(EncryptionInfo encryption, Origin origin) throws IOException {
        try {
            if (!encryption.getDecryptor().verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
                throw WorkbookProblems.locked(origin);
            }
            return encryption.getDecryptor();
        } catch (GeneralSecurityException failure) {
            throw new IOException(failure);
        }
    }

    @Override
    public List<Tab> tabs() throws IOException {
        return plain.tabs();
    }

    @Override
    public void read(Tab tab, @Nullable Locale language, SheetSpoolWriter cells) throws IOException {
        plain.read(tab, language, cells);
    }

    @Override
    public void close() {
        copy.close();
    }
}
