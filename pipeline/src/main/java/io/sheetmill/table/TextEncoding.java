package io.sheetmill.table;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a file's bytes stand for text. The whole file is checked, so that no U+FFFD ever reaches print.
 *
 * @param markLength how many bytes the byte order mark takes, if there is one
 */
public record TextEncoding(Charset charset, int markLength) {
    private static final String HINT = "save it as UTF-8, or name its encoding with --encoding";
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_MARK = 4;
    private static final int SOUND = 0;

    /** Chooses by the byte order mark, else by the name that the user gave, else by all of the content. */
    public static TextEncoding of(TableBytes source, @Nullable String name, Problems problems) throws IOException {
        byte[] start = source.open().readNBytes(BUFFER);
        refuseWorkbook(source, start);
        Charset named = name == null ? null : charsetNamed(name);
        TextEncoding marked = byMark(start);
        if (marked != null) {
            return marked.checked(source);
        }
        Charset known = named != null ? named : unmarkedUtf16(start);
        if (known != null) {
            return new TextEncoding(known, 0).checked(source);
        }
        TextEncoding utf8 = new TextEncoding(StandardCharsets.UTF_8, 0);
        int line = utf8.firstBadLine(source);
        if (line == SOUND) {
            return utf8;
        }
        Origin place = source.origin().at(line, 0);
        boolean looksWestern = Windows1252Detector.isLikely(source);
        Utf8Evidence evidence = Utf8Evidence.in(source);
        // Other code pages make some UTF-8 by chance, but more that is none.
        if (evidence.characters() > (looksWestern ? 0 : Math.max(0, evidence.strayBytes() - 1))) {
            throw new ProblemException(
                    place,
                    "this line has a byte that is not UTF-8, though other text in the file is",
                    "retype the line's accents and signs, and save as UTF-8; or name the encoding with --encoding");
        } else if (!looksWestern) {
            throw new ProblemException(
                    place, "the text is neither UTF-8 nor Windows-1252", HINT + " (Shift_JIS, GBK, windows-1251, ...)");
        }
        problems.report(Problem.note(
                place,
                "the text is not UTF-8, so it is read as Windows-1252",
                "if letters come out wrong, name the encoding with --encoding"));
        return new TextEncoding(Charset.forName("windows-1252"), 0);
    }

    /** Returns what the byte order mark or else the user says, or failing both, UTF-8. Nothing is checked. */
    static TextEncoding declared(TableBytes source, @Nullable String name) throws IOException {
        Charset charset = name == null ? StandardCharsets.UTF_8 : charsetNamed(name);
        byte[] start = source.open().readNBytes((int) Math.min(LONGEST_MARK, source.ready(0)));
        return Objects.requireNonNullElse(byMark(start), new TextEncoding(charset, 0));
    }

    /** Starts to read a file, after its byte order mark. */
    public Reader open(TableBytes source) throws IOException {
        InputStream bytes = source.open();
        bytes.skipNBytes(markLength);
        return new InputStreamReader(bytes, charset);
    }

    /** Starts at a byte of text that has not been checked. A read throws at any that is not valid. */
    Reader openStrictly(TableBytes source, long position) throws IOException {
        InputStream bytes = source.open();
        bytes.skipNBytes(Math.max(markLength, position));
        return new InputStreamReader(bytes, charset.newDecoder());
    }

    /** Decodes a file, or its start, without the byte order mark. */
    public String decode(byte[] bytes) {
        return new String(bytes, markLength, bytes.length - markLength, charset);
    }

    private static void refuseWorkbook(TableBytes source, byte[] start) {
        if (startsWith(start, 'P', 'K', 3, 4) || startsWith(start, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new ProblemException(source.origin(), "this is a workbook or an archive, not text", "save it as CSV");
        }
    }

    private static Charset charsetNamed(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new ProblemException(
                    Origin.NOWHERE,
                    "unknown encoding " + Problem.quote(name),
                    Spelling.nearest(name, Charset.availableCharsets().keySet())
                            .map(Spelling::didYouMean)
                            .orElse("common ones are UTF-8, UTF-16, windows-1252, Shift_JIS and GBK"));
        }
    }

    private static @Nullable TextEncoding byMark(byte[] start) {
        if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
            return new TextEncoding(StandardCharsets.UTF_8, 3);
        }
        if (startsWith(start, 0xFF, 0xFE, 0, 0) || startsWith(start, 0, 0, 0xFE, 0xFF)) {
            return new TextEncoding(Charset.forName(start[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (startsWith(start, 0xFF, 0xFE)) {
            return new TextEncoding(StandardCharsets.UTF_16LE, 2);
        }
        return startsWith(start, 0xFE, 0xFF) ? new TextEncoding(StandardCharsets.UTF_16BE, 2) : null;
    }

    /** In any script, separators and line ends leave zero bytes, on the side that tells the byte order. */
    private static @Nullable Charset unmarkedUtf16(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            if (start[i] == 0) {
                zeros[i & 1]++;
            }
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most < 2 || most * 16 < start.length || Math.min(zeros[0], zeros[1]) * 4 > most) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private TextEncoding checked(TableBytes source) throws IOException {
        int line = firstBadLine(source);
        if (line != SOUND) {
            throw new ProblemException(source.origin().at(line, 0), "the text is not valid " + charset.name(), HINT);
        }
        return this;
    }

    /** Decodes the file, and counts lines only on a second reading, which sound files are spared. */
    private int firstBadLine(TableBytes source) throws IOException {
        if (decodes(source, Long.MAX_VALUE, text -> {})) {
            return SOUND;
        }
        LineCounter lines = new LineCounter();
        decodes(source, Long.MAX_VALUE, lines);
        return lines.line;
    }

    /** Tells whether the first {@code most} bytes are valid, and gives {@code reader} their text. */
    boolean decodes(TableBytes source, long most, Consumer<CharBuffer> reader) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(BUFFER * decoder.maxCharsPerByte()));
        InputStream file = source.open();
        for (long left = most; left > 0; bytes.compact()) {
            int count = file.read(bytes.array(), bytes.position(), (int) Math.min(left, bytes.remaining()));
            left = count < 0 ? 0 : left - count;
            bytes.position(bytes.position() + Math.max(0, count));
            CoderResult result = decoder.decode(bytes.flip(), text.clear(), count < 0);
            reader.accept(text.flip());
            if (result.isError()) {
                return false;
            }
        }
        return true;
    }

    private static final class LineCounter implements Consumer<CharBuffer> {
        private int line = 1;
        private char last;

        @Override
        public void accept(CharBuffer text) {
            while (text.hasRemaining()) {
                char c = text.get();
                if (c == '\r' || (c == '\n' && last != '\r')) {
                    line++;
                }
                last = c;
            }
        }
    }
}
