package io.sheetmill.sink;

import static io.sheetmill.sink.SinkFixture.RED;
import static io.sheetmill.sink.SinkFixture.item;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.item.Copies;
import io.sheetmill.item.Item;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.sink.naming.OutputPattern;
import io.sheetmill.sink.naming.PatternFileNames;
import io.sheetmill.sink.naming.SafeName;
import io.sheetmill.sink.staging.NameSet;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cards/                | wolf       | cards/wolf.png         | cards/wolf_back.png
            {Type}/{n:3}-{id}.svg | wolf       | Beast/007-wolf.svg     | Beast/007-wolf_back.svg
            {id}-{n}.png          | wolf       | wolf-7.png             | wolf-7_back.png
            {type}{Note}.PNG      | wolf       | Beast.PNG              | Beast_back.PNG
            {Note}/{Note}.png     | wolf       | _/7.png                | _/7_back.png
            ../{{a}}/{id}.png     | Mr. Wolf   | ../{a}/Mr. Wolf.png    | ../{a}/Mr. Wolf_back.png
            {id}.png              | ../a:b?    | _._a_b_.png            | _._a_b__back.png
            {id}/{n}.png          | ..         | _/7.png                | _/7_back.png
            {id}/{n}.png          | etc.       | etc/7.png              | etc/7_back.png
            {id}.png              | nul        | _nul.png               | _nul_back.png
            {id}.png              | Com1.old   | _Com1.old.png          | _Com1.old_back.png
            {id}.png              | console    | console.png            | console_back.png
            """)
    void fillsInFields(String output, String id, String front, String back) {
        assertThat(name(output, item(7, id), Side.FRONT)).isEqualTo(Path.of(front));
        assertThat(name(output, item(7, id), Side.BACK)).isEqualTo(Path.of(back));
    }

    @Test
    void aBackWithItsOwnIdTakesIt() {
        Item row = SinkFixture.row(2, "full", "reduced", Copies.ONE, false);
        DrawnItem item = new DrawnItem(row, 1, "full", "reduced", RED, RED);

        assertThat(name("{id}.png", item, Side.BACK)).hasToString("reduced.png");
        assertThat(name("{n}.png", item, Side.BACK)).hasToString("1_back.png");
    }

    @Test
    void anUnknownColumnNamesTheNearest() {
        assertThatThrownBy(() -> name("{Tpye}.png", item(1, "wolf"), Side.FRONT))
                .hasMessage("""
                cards.csv: error: no column "Tpye" for the output "{Tpye}.png"
                  hint: did you mean "Type"? the fields are id, n, sheet, Name, Type, Note""");
    }

    @Test
    void aNameThatTheSystemRefusesIsAProblem() {
        assertThatThrownBy(() -> name("\0{id}.png", item(1, "a"), Side.FRONT))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("cards.csv:2: error: this system cannot name a file", "UTF-8 locale");
    }

    @Test
    void longNamesAreCutBetweenCharactersAndStayDistinct() {
        String one = SafeName.ofFile("龍".repeat(300) + "1", "_back.jpeg");

        assertThat(one).matches("龍+~[0-9a-f]{12}_back.jpeg");
        assertThat(one.getBytes(StandardCharsets.UTF_8)).hasSizeLessThan(256);
        assertThat(one).isNotEqualTo(SafeName.ofFile("龍".repeat(300) + "2", "_back.jpeg"));
    }

    @Property(seed = "1")
    void noValueLeadsOutOfTheFolder(@ForAll("awkward") String id) {
        Path file = name("out/{id}/{id}.png", item(1, id), Side.FRONT);

        assertThat(file.normalize()).isEqualTo(file).startsWithRaw(Path.of("out"));
        assertThat(file.getNameCount()).isEqualTo(3);
        file.forEach(part -> assertThat(part.toString()).matches("(?!\\.)[^\\\\:*\\p{Cntrl}]*[^. ]"));
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.strings().withChars("a./\\: *\n\0\ud800").ofMaxLength(6);
    }

    @Test
    void theLedgerKnowsManyNamesInAnyLetterCase() {
        NameSet ledger = new NameSet();

        assertThat(IntStream.range(0, 200_000)
                        .filter(i -> ledger.add("card" + i, i).isPresent()))
                .isEmpty();
        assertThat(IntStream.range(0, 200_000)
                        .filter(i -> ledger.add("CARD" + i, 0).orElse(-1) != i))
                .isEmpty();
        assertThat(ledger.add("caf\u00e9", 5)).isEmpty();
        assertThat(ledger.add("CAFE\u0301", 6)).hasValue(5);
    }

    private static Path name(String output, DrawnItem item, Side side) {
        return new PatternFileNames(OutputPattern.parse(output)).ofItem(item, side);
    }
}
