package io.sheetmill.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.render.pdf.syntax.PdfFile;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Excerpt;
import io.sheetmill.scene.Figure;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Picture;
import io.sheetmill.scene.Scene;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import io.sheetmill.testing.PictureAssert;
import io.sheetmill.testing.SampleScenes;
import io.sheetmill.testing.SampleScenes.Sample;
import io.sheetmill.testing.Samples;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfWriterTest {
    private static final Transform PLACE = Transform.scaling(40, 30);

    private final Bitmap jpeg = Samples.bitmap(Samples.painting(64, 48, BufferedImage.TYPE_INT_RGB), "jpeg");
    private final BufferedImage noise = noise();
    private final Counted png = new Counted(Samples.bitmap(noise, "png"), new AtomicInteger());

    @Test
    void eachPictureFontAndFormIsStoredOnce() throws IOException {
        Node frame = Group.shared(Samples.all(
                new Figure(Samples.circle(20, 20, 10), Colour.BLACK, null), Samples.text("Frame", 5, 50, 9)));
        List<Scene> scenes = IntStream.range(0, 20)
                .mapToObj(i -> page(
                        frame,
                        frame.transformed(Transform.rotation(i).thenMove(i, 0)),
                        new Picture(jpeg, PLACE, true),
                        new Picture(png, PLACE.thenMove(i, 0), true),
                        Samples.text("Card " + i, 5, 60, 9)))
                .toList();

        try (PDDocument document = Loader.loadPDF(PdfSamples.of(scenes))) {
            assertThat(document.getNumberOfPages()).isEqualTo(20);
            assertThat(PdfSamples.objects(document, COSName.FORM)).hasSize(1);
            assertThat(PdfSamples.objects(document, COSName.IMAGE)).hasSize(2);
            assertThat(PdfSamples.objects(document, COSName.TYPE0)).hasSize(1);
        }
    }

    @Test
    void aTinySharedGroupIsCopiedIntoThePage() throws IOException {
        byte[] pdf = PdfSamples.of(page(Group.shared(Samples.box(1, 2, 3, 4, Colour.BLACK))));

        assertThat(PdfSamples.operators(pdf)).contains("1 2 3 4 re").doesNotContain("Do");
    }

    @Test
    void aJpegPassesThroughUntouched() throws IOException {
        try (PDDocument document = Loader.loadPDF(PdfSamples.of(page(new Picture(jpeg, PLACE, true))));
                InputStream stored =
                        ((COSStream) PdfSamples.objects(document, COSName.IMAGE).get(0)).createRawInputStream()) {
            assertThat(stored.readAllBytes()).isEqualTo(jpeg.readFile());
        }
    }

    @Test
    void anotherPictureIsDecodedOnceForAllWorkersAndDocumentsAndLosesNothing() throws IOException {
        try (PdfRenderer renderer = PdfSamples.renderer()) {
            List<PdfPage> pages = IntStream.range(0, 8)
                    .parallel()
                    .mapToObj(i -> renderer.render(page(new Picture(png, PLACE.thenMove(i, 0), true))))
                    .toList();
            assertThat(png.decodings).hasValue(1);

            for (PdfPage page : pages.subList(0, 2)) {
                try (PDDocument document = Loader.loadPDF(PdfSamples.write(List.of(page)))) {
                    COSStream image = (COSStream)
                            PdfSamples.objects(document, COSName.IMAGE).get(0);
                    PictureAssert.assertThatPicture(
                                    "noise", ((PDImageXObject) PDImageXObject.createXObject(image, null)).getImage())
                            .isSameAs(noise);
                }
            }
            assertThat(png.decodings).hasValue(1);
        }
    }

    @Test
    void theBytesDependOnNeitherThreadsNorCaches() throws IOException {
        List<Scene> scenes = new ArrayList<>();
        for (Sample sample : SampleScenes.samples()) {
            Node shared = Group.shared(sample.scene().content());
            scenes.add(page(shared));
            scenes.add(page(shared.transformed(Transform.rotation(30).thenMove(0.3, 7))));
        }
        byte[] inOrder = PdfSamples.of(scenes);

        try (PdfRenderer renderer = PdfSamples.renderer()) {
            PdfPage[] pages = new PdfPage[scenes.size()];
            IntStream.range(0, pages.length)
                    .map(i -> pages.length - 1 - i)
                    .parallel()
                    .forEach(i -> pages[i] = renderer.render(scenes.get(i)));
            assertThat(PdfSamples.write(List.of(pages))).isEqualTo(inOrder);
        }
        assertThat(PdfSamples.write(scenes.stream()
                        .map(scene -> PdfSamples.renderer().render(scene))
                        .toList()))
                .isEqualTo(inOrder);
    }

    @Test
    void aPageHasItsTrimAndBleed() throws IOException {
        try (PDDocument document =
                Loader.loadPDF(PdfSamples.of(new Scene(new Size(200, 100), Group.EMPTY, new Box(9, 5, 180, 80))))) {
            PDPage page = document.getPage(0);
            assertThat(page.getMediaBox().getCOSArray().toFloatArray()).containsExactly(0, 0, 200, 100);
            assertThat(page.getCOSObject().getCOSArray(COSName.BLEED_BOX).toFloatArray())
                    .containsExactly(0, 0, 200, 100);
            assertThat(page.getTrimBox().getCOSArray().toFloatArray()).containsExactly(9, 15, 189, 95);
            assertThat(page.getCOSObject().containsKey(COSName.GROUP))
                    .as("transparency")
                    .isFalse();
        }
    }

    @Test
    void theDocumentHasItsTitleItsDateAndAnIdentifierFromItsContent() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfWriter writer = new PdfWriter(out, new PdfInfo("Карты (1)", PdfSamples.INFO.date(), null));
        writer.append(PdfSamples.renderer().render(page()));
        writer.finish();

        try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
            assertThat(document.getDocumentInformation().getTitle()).isEqualTo("Карты (1)");
            assertThat(document.getDocumentInformation().getCreationDate().toInstant())
                    .isEqualTo(PdfSamples.INFO.date());
        }
        assertThat(identifierOf("one")).isEqualTo(identifierOf("one")).isNotEqualTo(identifierOf("two"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 32, 33, 1024, 1025, 1100})
    void pagesKeepTheirOrderInABalancedTree(int count) throws IOException {
        List<Scene> scenes = IntStream.range(0, count)
                .mapToObj(i -> new Scene(new Size(10 + i, 10), Group.EMPTY))
                .toList();

        try (PDDocument document = Loader.loadPDF(PdfSamples.of(scenes))) {
            assertThat(document.getNumberOfPages()).isEqualTo(count);
            for (int i = 0; i < count; i++) {
                PDPage page = document.getPage(i);
                assertThat(page.getMediaBox().getWidth()).isEqualTo(10f + i);
                assertThat(depthOf(page.getCOSObject())).isEqualTo(count <= 32 ? 1 : count <= 1024 ? 2 : 3);
            }
        }
    }

    @Test
    void pagesReachTheStreamBeforeTheEnd() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PdfRenderer renderer = PdfSamples.renderer()) {
            new PdfWriter(out, PdfSamples.INFO).append(renderer.render(page(new Picture(png, PLACE, true))));
        }

        assertThat(out.size()).isGreaterThan(3 * noise.getWidth() * noise.getHeight());
    }

    @Test
    void aFileTooLongForItsOffsetsIsRefused() throws IOException {
        PdfFile file = new PdfFile(OutputStream.nullOutputStream(), "1.4");
        byte[] tenMegabytes = new byte[10_000_000];
        for (int i = 0; i < 1000; i++) {
            file.addStream(new COSDictionary(), tenMegabytes);
        }

        assertThatThrownBy(() -> file.add(new COSDictionary())).hasMessage("""
                error: the PDF would pass 10 GB, the most that its format can address
                  hint: use smaller pictures, or render the rows in several parts""");
    }

    private static Scene page(Node... nodes) {
        return new Scene(SampleScenes.SIZE, Samples.all(nodes));
    }

    private static String identifierOf(String text) throws IOException {
        try (PDDocument document = Loader.loadPDF(PdfSamples.of(page(Samples.text(text, 5, 20, 9))))) {
            COSArray identifier = document.getDocument().getDocumentID();
            return identifier.getString(0);
        }
    }

    private static int depthOf(COSDictionary node) {
        COSDictionary parent = node.getCOSDictionary(COSName.PARENT);
        return parent == null ? 0 : 1 + depthOf(parent);
    }

    /** Returns pixels that do not compress, and so fill several chunks of the spool. */
    private static BufferedImage noise() {
        BufferedImage image = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 400, 300, new Random(1).ints(400 * 300).toArray(), 0, 400);
        return image;
    }

    private record Counted(Bitmap bitmap, AtomicInteger decodings) implements Bitmap {
        @Override
        public String name() {
            return bitmap.name();
        }

        @Override
        public int width() {
            return bitmap.width();
        }

        @Override
        public int height() {
            return bitmap.height();
        }

        @Override
        public Encoding encoding() {
            return bitmap.encoding();
        }

        @Override
        public byte[] readFile() {
            return bitmap.readFile();
        }

        @Override
        public boolean isOpaque() {
            return bitmap.isOpaque();
        }

        @Override
        public void decode(Excerpt excerpt, Consumer<int[]> rows) {
            decodings.incrementAndGet();
            bitmap.decode(excerpt, rows);
        }

        @Override
        public long fingerprint() {
            return bitmap.fingerprint();
        }
    }
}
