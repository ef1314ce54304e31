package io.sheetmill.table.workbook;

import java.io.IOException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one sheet of an .xls file. */
final class XlsSheetReader {
    private final ExcelNumberFormatter styles;
    private final SharedStrings strings;
    private final SheetSpoolWriter cells;

    /** A formula's text comes in a later record, which does not say whose it is. */
    private @Nullable FormulaRecord lastFormula;

    XlsSheetReader(ExcelNumberFormatter styles, SharedStrings strings, SheetSpoolWriter cells) {
        this.styles = styles;
        this.strings = strings;
        this.cells = cells;
    }

    /** A chart nests its records, copies of cells among them, within those of its sheet. */
    void read(RecordInputStream records) throws IOException {
        for (int depth = 1; depth > 0; ) {
            short type = XlsReader.advance(records);
            if (type == BOFRecord.sid) {
                depth++;
            } else if (type == EOFRecord.sid) {
                depth--;
            } else if (depth == 1) {
                take(type, records);
            }
        }
    }

    private void take(short type, RecordInputStream records) throws IOException {
        switch (type) {
            case NumberRecord.sid -> put(new NumberRecord(records));
            case RKRecord.sid -> put(RecordFactory.convertToNumberRecord(new RKRecord(records)));
            case MulRKRecord.sid -> {
                for (NumberRecord number : RecordFactory.convertRKRecords(new MulRKRecord(records))) {
                    put(number);
                }
            }
            case LabelSSTRecord.sid -> {
                LabelSSTRecord label = new LabelSSTRecord(records);
                put(label, strings.get(label.getSSTIndex()));
            }
            case LabelRecord.sid -> {
                LabelRecord label = new LabelRecord(records);
                put(label, label.getValue());
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(records);
                put(
                        cell,
                        cell.isBoolean()
                                ? ExcelNumberFormatter.show(cell.getBooleanValue())
                                : error(cell.getErrorValue()));
            }
            case FormulaRecord.sid -> {
                lastFormula = new FormulaRecord(records);
                put(lastFormula, storedValue(lastFormula));
            }
            case StringRecord.sid -> {
                if (lastFormula != null) {
                    put(lastFormula, new StringRecord(records).getString());
                }
            }
            default -> {}
        }
    }

    private String storedValue(FormulaRecord formula) {
        return switch (formula.getCachedResultTypeEnum()) {
            case NUMERIC -> styles.show(formula.getValue(), Short.toUnsignedInt(formula.getXFIndex()));
            case BOOLEAN -> ExcelNumberFormatter.show(formula.getCachedBooleanValue());
            case ERROR -> error(formula.getCachedErrorValue());
            default -> "";
        };
    }

    private static String error(int code) {
        return FormulaError.forInt(code).getString();
    }

    private void put(NumberRecord number) throws IOException {
        put(number, styles.show(number.getValue(), Short.toUnsignedInt(number.getXFIndex())));
    }

    private void put(CellValueRecordInterface cell, String text) throws IOException {
        cells.put(cell.getRow() + 1, cell.getColumn() + 1, text);
    }
}
