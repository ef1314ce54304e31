package io.sheetmill.table.remote;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only text is rewritten here: nothing is requested. */
class GoogleSheetsLinksTest {
    private static final String SHEETS = "https://docs.google.com/spreadsheets/";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d/K-_1                            | d/K-_1/export?format=xlsx
            d/K/edit?usp=sharing              | d/K/export?format=xlsx
            d/K/edit#gid=0                    | d/K/export?format=csv&gid=0
            d/K/edit?gid=1#gid=22&range=A1    | d/K/export?format=csv&gid=22
            u/1/d/K/htmlview?gid=7            | d/K/export?format=csv&gid=7
            d/K/edit?resourcekey=0-a#gid=3    | d/K/export?format=csv&gid=3&resourcekey=0-a
            d/e/2P/pubhtml                    | d/e/2P/pub?output=xlsx
            d/e/2P/pubhtml?gid=5&single=true  | d/e/2P/pub?output=csv&gid=5&single=true
            d/K/pub?output=html&gid=5         | d/K/pub?output=csv&gid=5&single=true
            """)
    void aLinkBecomesItsExport(String link, String export) {
        assertThat(GoogleSheetsLinks.exportOf(SHEETS + link, false)).isEqualTo(SHEETS + export);
    }

    @Test
    void aNamedWorksheetNeedsTheWholeWorkbook() {
        assertThat(GoogleSheetsLinks.exportOf(SHEETS + "d/K/edit#gid=4", true))
                .isEqualTo(SHEETS + "d/K/export?format=xlsx");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SHEETS + "d/K/export?format=ods&gid=1",
                SHEETS + "d/K/gviz/tq?tqx=out:csv",
                SHEETS + "d/e/2P/pub?gid=1&output=tsv",
                "https://docs.google.com.example/spreadsheets/d/K/edit",
                "https://docs.google.com/document/d/K/edit"
            })
    void anyOtherAddressStays(String address) {
        assertThat(GoogleSheetsLinks.exportOf(address, false)).isEqualTo(address);
    }
}
