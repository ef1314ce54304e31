package io.sheetmill.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.sheetmill.render.raster.Rasterizer;
import io.sheetmill.scene.Scene;
import io.sheetmill.testing.Programs;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Writes documents for tests, and reads them back with PDFBox. */
final class PdfSamples {
    static final int DPI = 144;
    static final PdfInfo INFO = new PdfInfo("Deck", Instant.parse("2024-02-03T04:05:06Z"), null);

    private PdfSamples() {}

    static PdfRenderer renderer() {
        return new PdfRenderer(new Rasterizer(), DPI, PressRequirements.NONE, PictureCompression.LOSSLESS);
    }

    static byte[] of(Scene... scenes) throws IOException {
        return of(List.of(scenes));
    }

    static byte[] of(List<Scene> scenes) throws IOException {
        try (PdfRenderer renderer = renderer()) {
            return write(scenes.stream().map(renderer::render).toList());
        }
    }

    static byte[] write(List<PdfPage> pages) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfWriter writer = new PdfWriter(out, INFO);
        for (PdfPage page : pages) {
            writer.append(page);
        }
        writer.finish();
        return out.toByteArray();
    }

    static BufferedImage rasterized(Scene scene) {
        return new Rasterizer().draw(scene, DPI).toPixels().asImage();
    }

    static BufferedImage drawnByPdfBox(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFRenderer(document).renderImageWithDPI(0, DPI);
        }
    }

    static BufferedImage drawnByPoppler(byte[] pdf, Path folder) throws IOException {
        Path file = Files.write(folder.resolve("page.pdf"), pdf);
        assertThat(Programs.run("pdftoppm", "-r", DPI, "-png", "-singlefile", file, folder.resolve("page")))
                .isEmpty();
        return ImageIO.read(folder.resolve("page.png").toFile());
    }

    static BufferedImage drawnByMuPdf(byte[] pdf, Path folder) throws IOException {
        Path file = Files.write(folder.resolve("page.pdf"), pdf);
        Path picture = folder.resolve("page.png");
        assertThat(Programs.run("mutool", "draw", "-q", "-N", "-r", DPI, "-o", picture, file))
                .isEmpty();
        return ImageIO.read(picture.toFile());
    }

    /** Returns the dictionaries of all objects of a subtype. */
    static List<COSDictionary> objects(PDDocument document, COSName subtype) {
        List<COSDictionary> found = new ArrayList<>();
        for (COSObjectKey key :
                new TreeSet<>(document.getDocument().getXrefTable().keySet())) {
            if (document.getDocument().getObjectFromPool(key).getObject() instanceof COSDictionary entries
                    && subtype.equals(entries.getCOSName(COSName.SUBTYPE))) {
                found.add(entries);
            }
        }
        return found;
    }

    /** Returns the operators of the first page, a character for each byte. */
    static String operators(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf);
                InputStream in = document.getPage(0).getContents()) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }
}
