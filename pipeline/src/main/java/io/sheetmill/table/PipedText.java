package io.sheetmill.table;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text that is still arriving as {@link TextEncoding} would once all of it were there.
 *
 * <p>ASCII reads the same in UTF-8 and in Windows-1252, so it is passed on at once. At the first other byte, the text
 * is taken for UTF-8 if all that has arrived is valid as such, and is otherwise read to its end and judged as a whole.
 */
public final class PipedText {
    /** Bounds how far ahead of the job a quick writer's bytes are checked. */
    private static final int MOST_CHECKED_AHEAD = 1 << 24;

    private final TableBytes bytes;
    private final @Nullable String named;
    private final Problems problems;
    private @Nullable TextEncoding chosen;

    /** Takes the name of any encoding that the user gave, and where to note that the text is not UTF-8. */
    public PipedText(TableBytes bytes, @Nullable String named, Problems problems) {
        this.bytes = bytes;
        this.named = named;
        this.problems = problems;
    }

    /** Starts at the first character. A read waits only if it could give none. */
    public Reader open() {
        return new Reader() {
            private final InputStream ascii = bytes.open();
            private long position;
            private @Nullable Reader rest;

            @Override
            public int read(char[] into, int from, int most) throws IOException {
                if (rest == null) {
                    byte[] next = new byte[most];
                    int count = ascii.read(next);
                    int plain = 0;
                    for (; named == null && plain < count && next[plain] >= 0; plain++) {
                        into[from + plain] = (char) next[plain];
                    }
                    position += plain;
                    if (plain < count) {
                        rest = encodingAt(position).openStrictly(bytes, position);
                    }
                    if (plain > 0 || rest == null) {
                        return count < 0 ? -1 : plain;
                    }
                }
                try {
                    return rest.read(into, from, most);
                } catch (CharacterCodingException late) {
                    throw refusal();
                }
            }

            @Override
            public void close() {}
        };
    }

    private synchronized TextEncoding encodingAt(long position) throws IOException {
        if (chosen == null) {
            InputStream in = new BufferedInputStream(bytes.open());
            in.skipNBytes(position);
            // One byte cannot show what it is part of, so the rest of its line is waited for.
            for (int next = in.read(); next >= 0 && next != '\n' && next != '\r'; ) {
                next = in.read();
            }
            TextEncoding likely = TextEncoding.declared(bytes, named);
            boolean holds = likely.decodes(bytes, bytes.ready(MOST_CHECKED_AHEAD), text -> {});
            chosen = holds ? likely : TextEncoding.of(bytes, named, problems);
        }
        return chosen;
    }

    /** Refuses the text as a file would be refused, or else because its earlier rows have been used as UTF-8. */
    private ProblemException refusal() throws IOException {
        List<Problem> notes = new ArrayList<>();
        TextEncoding.of(bytes, named, notes::add);
        return new ProblemException(
                notes.isEmpty() ? bytes.origin() : notes.get(0).origin(),
                "the text is not UTF-8 from here on, though the rows above were",
                "save all of it as UTF-8, or name its encoding with --encoding");
    }
}
