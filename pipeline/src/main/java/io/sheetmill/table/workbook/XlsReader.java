package io.sheetmill.table.workbook;

import io.sheetmill.problem.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.hssf.record.common.FormatRun;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;

/**
 * Reads the .xls of Excel 97 and later record by record: POI's listeners would hold all shared strings in memory.
 *
 * @param plainBytes where the records start that are under the {@code encryption}
 */
record XlsReader(Path file, Origin origin, @Nullable FilePassRecord encryption, int plainBytes)
        implements WorkbookReader {
    private static final String STREAM = "Workbook";
    private static final int BIFF8 = 0x600;
    private static final int HEADER_BYTES = 4;
    private static final int BOLD_WEIGHT = 600;

    /** Where a sheet's entry, header included, says whether it is a worksheet (0), a macro, a chart or a module. */
    private static final int SHEET_TYPE_AT = 9;

    /** Picks the reader for a compound file, in which an encrypted .xlsx comes too. */
    static WorkbookReader readerFor(Path file, Origin origin) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), /* readOnly= */ true)) {
            if (DecryptedXlsxReader.isEncrypted(container)) {
                return DecryptedXlsxReader.of(container, origin);
            } else if (!container.getRoot().hasEntryCaseInsensitive(STREAM)) {
                throw WorkbookProblems.foreign(origin);
            }
            XlsReader plain = new XlsReader(file, origin, null, 0);
            RecordInputStream records = plain.recordsAt(container, 0);
            int end = HEADER_BYTES + records.remaining();
            if (new BOFRecord(records).getVersion() != BIFF8) {
                throw WorkbookProblems.foreign(origin);
            }
            for (short type = advance(records);
                    type != EOFRecord.sid && type != FontRecord.sid;
                    type = advance(records)) {
                end += HEADER_BYTES + records.remaining();
                if (type == FilePassRecord.sid) {
                    FilePassRecord encryption = new FilePassRecord(records);
                    DecryptedXlsxReader.unlock(encryption.getEncryptionInfo(), origin);
                    return new XlsReader(file, origin, encryption, end);
                }
            }
            return plain;
        }
    }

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
            for (short type = advance(records); type != EOFRecord.sid; type = advance(records)) {
                BoundSheetRecord sheet = type == BoundSheetRecord.sid ? new BoundSheetRecord(records) : null;
                if (sheet == null || sheet.serialize()[SHEET_TYPE_AT] != 0) {
                    continue;
                }
                RecordInputStream content = recordsAt(container, sheet.getPositionOfBof());
                if (new BOFRecord(content).getType() == BOFRecord.TYPE_WORKSHEET) {
                    tabs.add(new Tab(
                            sheet.getSheetname(),
                            !sheet.isHidden() && !sheet.isVeryHidden(),
                            !XlsSheetReader.hasContent(content),
                            Integer.toString(sheet.getPositionOfBof())));
                }
            }
        }
        return tabs;
    }

    @Override
    public void read(Tab tab, @Nullable Locale language, SheetSpoolWriter cells) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), /* readOnly= */ true)) {
            ExcelStyles styles = new ExcelStyles(language);
            SharedStrings strings = new SharedStrings(each -> readGlobals(recordsAt(container, 0), styles, each));
            new XlsSheetReader(styles, strings, cells, isFromLibreOffice(recordsAt(container, 0)))
                    .read(recordsAt(container, Integer.parseInt(tab.address())));
        }
    }

    /** LibreOffice signs as "Calc". It asks for every formula to be calculated on loading, although it has done so. */
    private static boolean isFromLibreOffice(RecordInputStream records) throws IOException {
        short type = advance(records);
        while (type != WriteAccessRecord.sid && type != FontRecord.sid && type != EOFRecord.sid) {
            type = advance(records);
        }
        return type == WriteAccessRecord.sid
                && new String(records.readRemainder(), StandardCharsets.ISO_8859_1).startsWith("Calc ", 3);
    }

    private static void readGlobals(RecordInputStream records, ExcelStyles styles, Consumer<RichText> strings)
            throws IOException {
        for (short type = advance(records); type != EOFRecord.sid; type = advance(records)) {
            switch (type) {
                case DateWindow1904Record.sid -> styles.countFrom1904(records.readShort() == 1);
                case FontRecord.sid -> {
                    FontRecord font = new FontRecord(records);
                    styles.addFont(RichText.fontOf(font.getBoldWeight() >= BOLD_WEIGHT, font.isItalic()));
                }
                case ExtendedFormatRecord.sid -> {
                    ExtendedFormatRecord style = new ExtendedFormatRecord(records);
                    styles.addStyle(style.getFormatIndex(), placeOfFont(style.getFontIndex()));
                }
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(records);
                    styles.defineFormat(format.getIndexCode(), format.getFormatString());
                }
                case SSTRecord.sid -> {
                    records.readInt(); // How often they are used.
                    for (int left = records.readInt(); left > 0; left--) {
                        strings.accept(textOf(new UnicodeString(records), styles));
                    }
                }
                default -> {}
            }
        }
    }

    private static RichText textOf(UnicodeString text, ExcelStyles styles) {
        List<RichText.Run> runs = new ArrayList<>();
        for (int i = 0; i < text.getFormatRunCount(); i++) {
            FormatRun run = text.getFormatRun(i);
            int font = styles.font(placeOfFont(run.getFontIndex()));
            RichText.startRun(runs, Short.toUnsignedInt(run.getCharacterPos()), font);
        }
        return new RichText(text.getString(), runs);
    }

    /** No font has the number 4. */
    private static int placeOfFont(int number) {
        return number > 4 ? number - 1 : number;
    }

    /** Opens the record at {@code offset}, or the first encrypted one if that comes later. */
    private RecordInputStream recordsAt(POIFSFileSystem container, int offset) throws IOException {
        DirectoryNode root = container.getRoot();
        InputStream bytes = root.createDocumentInputStream(root.getEntryCaseInsensitive(STREAM));
        if (encryption == null) {
            bytes.skipNBytes(offset);
            RecordInputStream records = new RecordInputStream(bytes);
            records.nextRecord();
            return records;
        }
        // The cipher depends on the position, so it has to pass all that comes before.
        bytes.skipNBytes(plainBytes);
        RecordInputStream records = new RecordInputStream(bytes, encryption.getEncryptionInfo(), plainBytes);
        records.nextRecord();
        for (long start = plainBytes; start < offset; advance(records)) {
            start += HEADER_BYTES + records.remaining();
        }
        return records;
    }
}
