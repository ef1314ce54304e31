package io.sheetmill.table.workbook;

import io.sheetmill.problem.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Reads the .xls of Excel 97 and later record by record: POI's listeners would hold all shared strings in memory. */
record XlsReader(Path file, Origin origin) implements WorkbookReader {
    private static final String STREAM = "Workbook";
    private static final int BIFF8 = 0x600;

    /** Passes what is left of the current record, and returns the type of the next. */
    static short advance(RecordInputStream records) throws IOException {
        records.readRemainder();
        if (!records.hasNextRecord()) {
            throw new IOException("the records end early");
        }
        records.nextRecord();
        return records.getSid();
    }

    @Override
    public List<Tab> tabs() throws IOException {
        List<Tab> tabs = new ArrayList<>();
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), /* readOnly= */ true)) {
            RecordInputStream records = recordsAt(container, 0);
            if (new BOFRecord(records).getVersion() != BIFF8) {
                throw WorkbookProblems.foreign(origin);
            }
            for (short type = advance(records); type != EOFRecord.sid; type = advance(records)) {
                if (type == FilePassRecord.sid) {
                    throw WorkbookProblems.locked(origin);
                }
                if (type == BoundSheetRecord.sid) {
                    BoundSheetRecord sheet = new BoundSheetRecord(records);
                    int start = sheet.getPositionOfBof();
                    if (new BOFRecord(recordsAt(container, start)).getType() == BOFRecord.TYPE_WORKSHEET) {
                        boolean isVisible = !sheet.isHidden() && !sheet.isVeryHidden();
                        tabs.add(new Tab(sheet.getSheetname(), isVisible, Integer.toString(start)));
                    }
                }
            }
        }
        return tabs;
    }

    @Override
    public void read(Tab tab, SheetSpoolWriter cells) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), /* readOnly= */ true);
                ExcelNumberFormatter styles = new ExcelNumberFormatter()) {
            SharedStrings strings = new SharedStrings(each -> readGlobals(recordsAt(container, 0), styles, each));
            new XlsSheetReader(styles, strings, cells).read(recordsAt(container, Integer.parseInt(tab.address())));
        }
    }

    private static void readGlobals(RecordInputStream records, ExcelNumberFormatter styles, Consumer<String> strings)
            throws IOException {
        for (short type = advance(records); type != EOFRecord.sid; type = advance(records)) {
            switch (type) {
                case DateWindow1904Record.sid -> styles.countFrom1904(records.readShort() == 1);
                case ExtendedFormatRecord.sid -> styles.addStyle(new ExtendedFormatRecord(records).getFormatIndex());
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(records);
                    styles.defineFormat(format.getIndexCode(), format.getFormatString());
                }
                case SSTRecord.sid -> {
                    records.readInt(); // How often they are used.
                    for (int left = records.readInt(); left > 0; left--) {
                        strings.accept(new UnicodeString(records).getString());
                    }
                }
                default -> {}
            }
        }
    }

    /** Opens the record at {@code offset}. An encrypted .xlsx comes in this container too. */
    private RecordInputStream recordsAt(POIFSFileSystem container, int offset) throws IOException {
        DirectoryNode root = container.getRoot();
        if (!root.hasEntryCaseInsensitive(STREAM)) {
            throw root.hasEntryCaseInsensitive("EncryptedPackage")
                    ? WorkbookProblems.locked(origin)
                    : WorkbookProblems.foreign(origin);
        }
        InputStream bytes = root.createDocumentInputStream(root.getEntryCaseInsensitive(STREAM));
        bytes.skipNBytes(offset);
        RecordInputStream records = new RecordInputStream(bytes);
        records.nextRecord();
        return records;
    }
}
