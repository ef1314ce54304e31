package io.sheetmill.table.workbook;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.TableBytes;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An .xlsx, .xls or .ods file and its worksheets. The file format is told from its content, never from its name. */
public final class Workbook implements AutoCloseable {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private final TableBytes source;
    private final @Nullable Locale language;
    private final Problems problems;
    private final WorkbookReader reader;
    private final List<WorkbookReader.Tab> tabs;
    private final Map<String, UnpackedSheet> unpacked = new HashMap<>();
    private final Set<String> read = new LinkedHashSet<>();

    /** Takes over a file for which {@link #isOne} holds, and finds its sheets. */
    Workbook(TableBytes source, @Nullable Locale language, Problems problems) throws IOException {
        this.source = source;
        this.language = language;
        this.problems = problems;
        Path file = source.file();
        try {
            this.reader = readerFor(file, source.origin());
            this.tabs = reader.tabs();
        } catch (IOException | RuntimeException failure) {
            throw WorkbookProblems.explain(source.origin(), failure);
        }
    }

    /** Tells whether a file starts as workbooks do. This loads no library. */
    public static boolean isOne(InputStream file) throws IOException {
        byte[] signature = file.readNBytes(ZIP.length);
        return Arrays.equals(signature, ZIP) || Arrays.equals(signature, COMPOUND_FILE);
    }

    TableBytes source() {
        return source;
    }

    List<WorkbookReader.Tab> tabs() {
        return tabs;
    }

    /** Returns the sheet of exactly this name for a look at it, which reports nothing. It is unpacked only once. */
    synchronized UnpackedSheet sheet(String name) {
        return unpacked.computeIfAbsent(name, this::unpack);
    }

    /** Returns a sheet that the job takes its rows from, and the first time reports what is amiss with its cells. */
    synchronized UnpackedSheet read(String name) {
        UnpackedSheet sheet = sheet(name);
        if (read.add(name)) {
            sheet.remarks().reportTo(problems);
        }
        return sheet;
    }

    /** Returns those of {@code names} that have not been {@linkplain #read read}. */
    synchronized List<String> unread(List<String> names) {
        return names.stream().filter(name -> !read.contains(name)).toList();
    }

    /** Returns one note for all the sheets that have been read. */
    synchronized Optional<Problem> languageNote() {
        return read.stream()
                .flatMap(name -> sheet(name).remarks().languageNote().stream())
                .findFirst();
    }

    /** Frees the unpacked sheets and the file. */
    @Override
    public synchronized void close() {
        unpacked.values().forEach(sheet -> sheet.spool().close());
        reader.close();
        source.close();
    }

    private UnpackedSheet unpack(String name) {
        Origin sheet = new Origin(source.origin().file(), name, 0, 0);
        WorkbookReader.Tab tab = tabs.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        ScratchFile spool = newScratchFile();
        try {
            SheetSpoolWriter cells = new SheetSpoolWriter(sheet, spool);
            reader.read(tab, language, cells);
            return cells.finish();
        } catch (IOException | RuntimeException failure) {
            spool.close();
            throw WorkbookProblems.explain(sheet, failure);
        } finally {
            Reference.reachabilityFence(source); // The reader knows only its path.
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
        return XlsReader.readerFor(file, origin);
    }
}
