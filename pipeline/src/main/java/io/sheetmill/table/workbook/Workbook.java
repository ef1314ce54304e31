package io.sheetmill.table.workbook;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Spelling;
import io.sheetmill.table.Rows;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An .xlsx, .xls or .ods file and its worksheets. The file format is told from its content, never from its name. */
public final class Workbook implements AutoCloseable {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private final Origin origin;
    private final WorkbookReader reader;
    private final List<WorkbookReader.Tab> tabs;
    private final Map<String, ScratchFile> unpacked = new HashMap<>();

    /** Finds the sheets of a file for which {@link #isOne} holds. Nothing stays open. */
    Workbook(Path file, Origin origin) {
        this.origin = origin;
        try {
            this.reader = readerFor(file, origin);
            this.tabs = reader.tabs();
        } catch (IOException | RuntimeException failure) {
            throw WorkbookProblems.explain(origin, failure);
        }
    }

    /** Tells whether a file starts as workbooks do. This loads no library. */
    public static boolean isOne(InputStream file) throws IOException {
        byte[] signature = file.readNBytes(ZIP.length);
        return Arrays.equals(signature, ZIP) || Arrays.equals(signature, COMPOUND_FILE);
    }

    List<String> visibleSheets() {
        return tabs.stream()
                .filter(WorkbookReader.Tab::isVisible)
                .map(WorkbookReader.Tab::name)
                .toList();
    }

    /** Returns the name of the sheet that the user means, even a hidden one, or else of the first visible sheet. */
    String choose(@Nullable String wanted) {
        if (wanted == null) {
            return visibleSheets().stream()
                    .findFirst()
                    .orElseThrow(() -> new ProblemException(
                            origin, "the workbook has no visible worksheet", "name a hidden one with --worksheet"));
        }
        List<String> names = tabs.stream().map(WorkbookReader.Tab::name).toList();
        if (names.contains(wanted)) {
            return wanted;
        }
        List<String> alike = names.stream()
                .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
                .toList();
        if (alike.size() == 1) {
            return alike.get(0);
        }
        String nearest = Spelling.nearest(wanted, names)
                .map(name -> Spelling.didYouMean(name) + " ")
                .orElse("");
        throw new ProblemException(
                origin,
                "no worksheet " + Problem.quote(wanted),
                nearest + (nearest.isEmpty() ? "the" : "The") + " worksheets are " + Spelling.list(names));
    }

    /** Starts a pass over the sheet of exactly this name, which is read into a temporary file the first time. */
    synchronized Rows open(String name) {
        Origin sheet = new Origin(origin.file(), name, 0, 0);
        return new SheetSpoolReader(sheet, unpacked.computeIfAbsent(name, key -> unpack(sheet)));
    }

    /** Frees the unpacked sheets. */
    @Override
    public synchronized void close() {
        unpacked.values().forEach(ScratchFile::close);
    }

    private ScratchFile unpack(Origin sheet) {
        WorkbookReader.Tab tab = tabs.stream()
                .filter(each -> each.name().equals(sheet.sheet()))
                .findFirst()
                .orElseThrow();
        ScratchFile spool = newScratchFile();
        try {
            SheetSpoolWriter cells = new SheetSpoolWriter(sheet, spool);
            reader.read(tab, cells);
            cells.finish();
            return spool;
        } catch (IOException | RuntimeException failure) {
            spool.close();
            throw WorkbookProblems.explain(sheet, failure);
        }
    }

    /** Its failure is the disk's, and must not be taken for damage to the workbook. */
    static ScratchFile newScratchFile() {
        try {
            return new ScratchFile();
        } catch (IOException failure) {
            throw WorkbookProblems.noScratchSpace(failure);
        }
    }

    private static WorkbookReader readerFor(Path file, Origin origin) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            if (!Arrays.equals(bytes.readNBytes(COMPOUND_FILE.length), COMPOUND_FILE)) {
                return ZippedWorkbooks.readerFor(file, origin);
            }
        }
        Limit.WORKBOOK_SIZE.check(Files.size(file), origin, WorkbookProblems.TOO_LARGE);
        return new XlsReader(file, origin);
    }
}
