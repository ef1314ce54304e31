package io.sheetmill.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.table.detect.Tables;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table on a pipe is read as it arrives where that is safe, and comes to the same as its file would. */
@Timeout(60)
class PipedTableTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final List<Problem> problems = new ArrayList<>();

    /** Gives one chunk a read, as a slow writer does, and counts them. */
    private static final class SlowPipe extends InputStream {
        final Deque<byte[]> unread = new ArrayDeque<>();

        SlowPipe(byte[]... chunks) {
            unread.addAll(List.of(chunks));
        }

        @Override
        public int read(byte[] into, int from, int count) {
            byte[] chunk = unread.poll();
            if (chunk == null) {
                return -1;
            }
            System.arraycopy(chunk, 0, into, from, chunk.length);
            return chunk.length;
        }

        @Override
        public int read() {
            throw new AssertionError("a pipe is read in blocks");
        }
    }

    private static byte[][] lines(String text, Charset charset) {
        return Stream.of(text.split("(?<=\n)"))
                .map(line -> line.getBytes(charset))
                .toArray(byte[][]::new);
    }

    private Table piped(InputStream pipe, TableOptions options) {
        Table table = Tables.open(new TableBytes(pipe, "stdin", Path.of("")), options, problems::add);
        table.expectHeader(row -> row.cells().contains("name"));
        return table;
    }

    private static List<Row> whole(byte[][] chunks, Problems problems) {
        TableBytes bytes = new TableBytes(new SlowPipe(chunks), "stdin", Path.of(""));
        bytes.awaitEnd();
        return TablesTest.rows(Tables.open(bytes, TableOptions.DETECT, problems));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,cost\na,1\nb,2\nc,3\n",
                "name;cost\r\na;1\r\nb;2\r\nc;3\r\n",
                "\uFEFFname\tcost\nZoë\t1\n龍\t2\nc\t3\n",
                "name\na\nb\nc\n",
                "name\tcost\n\"Run,\" she said\t1\nb\t\"x, y\"\nc\t\"Go.\"\n",
                "\"name\",cost\n\"a, \"\"b\"\"\",1\n\n\"c\",\"3\"\n"
            })
    void eachRowIsGivenBeforeTheNextHasArrived(String text) {
        byte[][] lines = lines(text, UTF_8);
        SlowPipe pipe = new SlowPipe(lines);
        Table table = piped(pipe, TableOptions.DETECT);
        Rows rows = table.open();
        List<Row> read = new ArrayList<>(List.of(rows.next()));

        for (int left = lines.length - 2; left >= 0; left--) {
            read.add(rows.next());
            assertThat(pipe.unread).hasSize(left);
        }

        assertThat(rows.next()).isNull();
        assertThat(read).isEqualTo(whole(lines, problem -> {})).isEqualTo(TablesTest.rows(table));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cards,2\nname;cost\na;1\nb;2\n",
                "name,draft\nID;name;cost\na;A;1\nb;B;2\n",
                "name\nname;cost\na;1\nb;2\n",
                "sep=;\nname;cost\na;1\n",
                "name, cost\na, 1\nb, 2\n",
                "name,x;y\na;1\nb;2\nc;3\n",
                "{\"name\": \"a\"}\n{\"cost\": 1}\n",
                "\nname\n"
            })
    void anyOtherStartIsJudgedAsAWhole(String text) {
        byte[][] lines = lines(text, UTF_8);
        Table table = piped(new SlowPipe(lines), TableOptions.DETECT);

        table.open();

        assertThat(table.hasArrived()).isTrue();
        assertThat(TablesTest.rows(table)).isEqualTo(whole(lines, problem -> {}));
    }

    @Test
    void textThatTurnsOutToBeWesternIsReadSoWithOneNote() {
        byte[][] lines = lines("name,cost\na,1\nZoë,5 €\nb,2\n", WESTERN);
        List<Problem> expected = new ArrayList<>();
        Table table = piped(new SlowPipe(lines), TableOptions.DETECT);
        assertThat(table.hasArrived()).isFalse();

        assertThat(TablesTest.rows(table)).isEqualTo(TablesTest.rows(table)).isEqualTo(whole(lines, expected::add));
        assertThat(problems).hasSize(1).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStrayByteIsRefusedWheneverItArrives(boolean comesFirst) {
        byte[] sound = "Zoë,1\n".getBytes(UTF_8);
        byte[] stray = "Café,2\n".getBytes(WESTERN);
        SlowPipe pipe = new SlowPipe(
                "name,cost\na,0\n".getBytes(UTF_8), comesFirst ? stray : sound, comesFirst ? sound : stray);

        assertThatThrownBy(() -> TablesTest.rows(piped(pipe, TableOptions.DETECT)))
                .hasMessageContaining(
                        "stdin:" + (comesFirst ? 3 : 4) + ": error: this line has a byte that is not UTF-8");
    }

    @Test
    void aCharacterMayBeCutInTwo() {
        byte[] row = "é龍,1\n".getBytes(UTF_8);
        SlowPipe pipe = new SlowPipe(
                "name,cost\n".getBytes(UTF_8),
                Arrays.copyOf(row, 1),
                Arrays.copyOfRange(row, 1, 3),
                Arrays.copyOfRange(row, 3, row.length));

        assertThat(TablesTest.cells(piped(pipe, TableOptions.DETECT))).endsWith(List.of("é龍", "1"));
    }

    @Test
    void aNamedEncodingIsReadAsItArrives() {
        SlowPipe pipe = new SlowPipe(lines("name,cost\nВолк,1\nb,2\n", Charset.forName("windows-1251")));
        Rows rows = piped(pipe, new TableOptions("windows-1251", null)).open();
        rows.next();

        assertThat(rows.next().cells()).containsExactly("Волк", "1");
        assertThat(pipe.unread).hasSize(1);
    }

    @Test
    void textThatIsNeitherIsRefusedAsItsFileIs() {
        Table table = piped(
                new SlowPipe(lines("name,cost\na,1\nВолк и медведь,1\n", Charset.forName("windows-1251"))),
                TableOptions.DETECT);

        assertThatThrownBy(() -> TablesTest.rows(table))
                .hasMessageStartingWith("stdin:3: error: the text is neither UTF-8 nor");
    }

    @Test
    void rowsThatWereUsedAsUtf8AreNotFollowedByOthersInSilence() {
        // The first row is valid UTF-8 by chance.
        SlowPipe pipe =
                new SlowPipe("name,cost\n".getBytes(UTF_8), "Fuß“,1\n".getBytes(WESTERN), "Zoë,2\n".getBytes(WESTERN));

        assertThatThrownBy(() -> TablesTest.rows(piped(pipe, TableOptions.DETECT)))
                .hasMessageContainingAll("stdin:3: error: the text is not UTF-8 from here on", "--encoding");
    }

    @Test
    void mixedTextThatHasArrivedIsJudgedAsItsFileIs() {
        byte[] mixed = "name,cost\nFuß“,1\nZoë,2\n".getBytes(WESTERN);

        assertThat(TablesTest.rows(piped(new ByteArrayInputStream(mixed), TableOptions.DETECT)))
                .isEqualTo(whole(new byte[][] {mixed}, problem -> {}));
    }

    @Test
    void aTableTooLargeForTheHeapIsReadBackFromDisk() {
        String text = "name,cost\n" + ("a".repeat(999) + ",1\n").repeat(5000);
        Table table = piped(new ByteArrayInputStream(text.getBytes(UTF_8)), TableOptions.DETECT);

        assertThat(TablesTest.rows(table)).hasSize(5001).isEqualTo(TablesTest.rows(table));
    }
}
