package io.sheetmill.cli.dropin;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.cli.Run;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HctiwsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeProject() throws IOException {
        Path style = Files.createDirectories(folder.resolve("config/s"));
        Files.writeString(style.resolve("layout.ini"), "[bar]\nbackground = 'bar.png'\n");
        Files.writeString(folder.resolve("menu.csv"), "s\nbar\n");
        writeBar(style, 10);
    }

    @Test
    void writesBesideTheInputAndNeverOverwrites() throws IOException {
        Path taken = Files.writeString(folder.resolve("menu_csvsheet.png"), "mine");
        Run.of("hctiws", folder.resolve("menu.csv")).succeeded();
        Run.of("hctiws", folder.resolve("menu.csv")).succeeded();
        assertThat(taken).hasContent("mine");
        assertThat(heightOf("menu_csvsheet-1.png")).isEqualTo(10);
        assertThat(heightOf("menu_csvsheet-2.png")).isEqualTo(10);
    }

    @Test
    void looksBesideTheDataThenInTheOutputFolder() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        writeBar(out, 20);
        Run.of("hctiws", folder.resolve("menu.csv"), out).succeeded();
        writeBar(folder, 30);
        Run.of("hctiws", folder.resolve("menu.csv"), out).succeeded();
        assertThat(heightOf("out/menu_csvsheet.png")).isEqualTo(20);
        assertThat(heightOf("out/menu_csvsheet-1.png")).isEqualTo(30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void makesAPictureOfEachWorksheet(String kind) throws IOException {
        Path file = folder.resolve("week." + kind);
        try (Workbook book = kind.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            addSheet(book, "a<b", "s", "bar");
            addSheet(book, "empty");
            addSheet(book, "a|b", "s", "bar", "bar");
            book.write(out);
        }
        Run.of("hctiws", file, folder.resolve("new")).succeeded();
        assertThat(heightOf("new/week_a-b.png")).isEqualTo(10);
        assertThat(heightOf("new/week_a-b-1.png")).isEqualTo(20);

        Run.of("render", file, "--worksheet", "a|b", "-o", folder.resolve("one.png"))
                .succeeded();
        assertThat(heightOf("one.png")).isEqualTo(20);
    }

    @Test
    void asksForTheFile() throws IOException {
        assertThat(answering("'" + folder.resolve("menu.csv") + "'\n")
                        .succeeded()
                        .out())
                .isEqualTo("Input file: ");
        assertThat(heightOf("menu_csvsheet.png")).isEqualTo(10);

        Run unanswered = answering("");
        assertThat(unanswered.status()).isEqualTo(2);
        assertThat(unanswered.err()).contains("no table is given", "sheetmill hctiws menu.csv");
    }

    private static Run answering(String typed) {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(typed.getBytes(StandardCharsets.UTF_8)));
        try {
            return Run.of("hctiws");
        } finally {
            System.setIn(before);
        }
    }

    private static void addSheet(Workbook book, String name, String... firstCells) {
        Sheet sheet = book.createSheet(name);
        for (int i = 0; i < firstCells.length; i++) {
            sheet.createRow(i).createCell(0).setCellValue(firstCells[i]);
        }
    }

    private static void writeBar(Path place, int height) throws IOException {
        ImageIO.write(
                new BufferedImage(20, height, BufferedImage.TYPE_INT_RGB),
                "png",
                place.resolve("bar.png").toFile());
    }

    private int heightOf(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile()).getHeight();
    }
}
