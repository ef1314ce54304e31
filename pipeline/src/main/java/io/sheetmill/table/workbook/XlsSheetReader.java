package io.sheetmill.table.workbook;

import java.io.IOException;
import java.util.Set;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one sheet of an .xls file. */
final class XlsSheetReader {
    private static final Set<Short> VALUE_RECORDS = Set.of(
            NumberRecord.sid,
            RKRecord.sid,
            MulRKRecord.sid,
            LabelSSTRecord.sid,
            LabelRecord.sid,
            BoolErrRecord.sid,
            FormulaRecord.sid);

    private final ExcelStyles styles;
    private final SharedStrings strings;
    private final SheetSpoolWriter cells;
    private final boolean isCalculated;

    /** A formula's text comes in a later record, which does not say whose it is. */
    private @Nullable FormulaRecord lastFormula;

    /** The values of a file that {@code isCalculated} hold even where a formula asks to be calculated on loading. */
    XlsSheetReader(ExcelStyles styles, SharedStrings strings, SheetSpoolWriter cells, boolean isCalculated) {
        this.styles = styles;
        this.strings = strings;
        this.cells = cells;
        this.isCalculated = isCalculated;
    }

    /** Reads a sheet as far as its first value. Cells come before any chart. */
    static boolean hasContent(RecordInputStream records) throws IOException {
        short type = XlsReader.advance(records);
        while (type != EOFRecord.sid && !VALUE_RECORDS.contains(type)) {
            type = XlsReader.advance(records);
        }
        return type != EOFRecord.sid;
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
                putText(label, strings.get(label.getSSTIndex()));
            }
            case LabelRecord.sid -> {
                LabelRecord label = new LabelRecord(records);
                putText(label, new RichText(label.getValue()));
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(records);
                put(
                        cell,
                        cell.isBoolean()
                                ? ExcelStyles.show(cell.getBooleanValue())
                                : error(cell, cell.getErrorValue()));
            }
            case FormulaRecord.sid -> {
                lastFormula = new FormulaRecord(records);
                putFormula(lastFormula);
            }
            case StringRecord.sid -> {
                if (lastFormula != null) {
                    putText(lastFormula, new RichText(new StringRecord(records).getString()));
                }
            }
            case RowRecord.sid -> {
                RowRecord row = new RowRecord(records);
                if (row.getZeroHeight()) {
                    cells.remarks().hideRow(row.getRowNumber() + 1);
                }
            }
            case ColumnInfoRecord.sid -> {
                ColumnInfoRecord columns = new ColumnInfoRecord(records);
                if (columns.getHidden()) {
                    cells.remarks().hideColumns(columns.getFirstColumn() + 1, columns.getLastColumn() + 1);
                }
            }
            case MergeCellsRecord.sid -> {
                MergeCellsRecord ranges = new MergeCellsRecord(records);
                for (int i = 0; i < ranges.getNumAreas(); i++) {
                    cells.merge(MergedCells.Range.of(ranges.getAreaAt(i)));
                }
            }
            default -> {}
        }
    }

    private void putFormula(FormulaRecord formula) throws IOException {
        CellType type = formula.getCachedResultTypeEnum();
        boolean isStaleZero =
                !isCalculated && formula.isCalcOnLoad() && type == CellType.NUMERIC && formula.getValue() == 0;
        cells.remarks().formula(formula.getRow() + 1, formula.getColumn() + 1, isStaleZero);
        put(
                formula,
                switch (type) {
                    case NUMERIC -> show(formula, formula.getValue());
                    case BOOLEAN -> ExcelStyles.show(formula.getCachedBooleanValue());
                    case ERROR -> error(formula, formula.getCachedErrorValue());
                    default -> RichText.EMPTY;
                });
    }

    private RichText error(CellValueRecordInterface cell, int code) {
        String error = FormulaError.forInt(code).getString();
        cells.remarks().errorValue(cell.getRow() + 1, cell.getColumn() + 1, error);
        return new RichText(error);
    }

    private RichText show(CellValueRecordInterface cell, double value) {
        return styles.show(value, styleOf(cell), cell.getRow() + 1, cell.getColumn() + 1, cells.remarks());
    }

    private void putText(CellValueRecordInterface cell, RichText text) throws IOException {
        put(cell, styles.show(text, styleOf(cell)));
    }

    private void put(NumberRecord number) throws IOException {
        put(number, show(number, number.getValue()));
    }

    private void put(CellValueRecordInterface cell, RichText text) throws IOException {
        cells.put(cell.getRow() + 1, cell.getColumn() + 1, text);
    }

    private static int styleOf(CellValueRecordInterface cell) {
        return Short.toUnsignedInt(cell.getXFIndex());
    }
}
