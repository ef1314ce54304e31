package io.sheetmill.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheetmill.files.Confinement;
import io.sheetmill.files.FileFinder;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.scene.Bitmap;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Size;
import io.sheetmill.scene.Transform;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureLoaderTest {
    private static final String SVG = "<svg xmlns='http://www.w3.org/2000/svg' width='100%'/>";

    private final PictureLoader pictures = new PictureLoader();
    private final List<Problem> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "rgb.png, PNG, ffc86432, ff1e5a96, 0",
        "rgb16.png, PNG, ffc86432, ff1e5a96, 0",
        "interlaced.png, PNG, ffc86432, ff1e5a96, 0",
        "indexed.png, PNG, ffc86432, 00000000, 0",
        "keyed.png, PNG, ffc86432, 00000000, 0",
        "rgba.png, PNG, ffc86432, 800f2d4b, 1",
        "grey.png, PNG, ff404040, ff808080, 0",
        "grey2.png, PNG, ff555555, ffaaaaaa, 0",
        "grey2-keyed.png, PNG, ff555555, 00000000, 0",
        "grey16.png, PNG, ff404040, ff808080, 0",
        "grey-alpha.png, PNG, ff404040, 80404040, 1",
        "rgb.jpg, RGB_JPEG, ffc86432, ff1e5a96, 3",
        "progressive.jpg, RGB_JPEG, ffc86432, ff1e5a96, 3",
        "grey.jpg, GREY_JPEG, ff404040, ff808080, 1",
        "ycck.jpg, INKS, ffc86432, ff1e5a96, 4",
        "cmyk.jpg, INKS, ffc86432, ff1e5a96, 4",
        "keyed.gif, OTHER, ffc86432, 00000000, 0",
        "framed.gif, OTHER, 00000000, ff1e5a96, 0",
        "rgb.bmp, OTHER, ffc86432, ff1e5a96, 0",
        "rgba.bmp, OTHER, ffc86432, 800f2d4b, 1",
        "lossless.webp, OTHER, ffc86432, 800f2d4b, 1",
        "lossy.webp, OTHER, ffc86432, ff1e5a96, 4",
        "lossy-alpha.webp, OTHER, ffc86432, 800f2d4b, 4"
    })
    void decodesEveryKindOfFile(String name, Bitmap.Encoding encoding, String left, String right, int tolerance)
            throws IOException {
        Bitmap bitmap = bitmap(sample(name));

        assertThat(bitmap.encoding()).isEqualTo(encoding);
        assertThat(List.of(bitmap.width(), bitmap.height())).containsExactly(32, 16);
        if (encoding != Bitmap.Encoding.OTHER && encoding != Bitmap.Encoding.INKS) {
            assertThat(bitmap(bitmap.readFile()).decode(32, 16).argb())
                    .isEqualTo(bitmap.decode(32, 16).argb());
        }
        for (int width : new int[] {32, 7}) {
            int[] argb = bitmap.decode(width, width / 2).argb();
            assertNear(argb[0], Integer.parseUnsignedInt(left, 16), tolerance);
            assertNear(argb[argb.length - 1], Integer.parseUnsignedInt(right, 16), tolerance);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rgb.png", "rgb.jpg", "progressive.jpg", "ycck.jpg", "keyed.gif", "rgb.bmp", "lossy.webp"})
    void aFileCutShortIsDamaged(String name) throws IOException {
        byte[] whole = sample(name);
        for (int length = 13; length < whole.length - 4; length += 5) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> bitmap(cut).decode(4, 4), "cut at %d", length)
                    .hasMessageContaining("is damaged: ")
                    .hasMessageEndingWith("hint: export or copy it again");
        }
    }

    @Test
    void saysWhatIsWrongWithAFile() throws IOException {
        byte[] png = sample("rgb.png");
        assertRefused(new byte[0], "is damaged: the file is empty");
        assertRefused(Arrays.copyOf(png, 50), "is damaged: the file ends too soon");
        assertRefused(changed(png, 12, 'i'), "is damaged: it has no header");
        assertRefused(changed(png, png.length - 20, 0x55), "is damaged: a checksum is wrong");
        assertRefused(new byte[] {-1, -40, -1, -39}, "is damaged: it has no pixels");
        assertRefused(
                "<!DOCTYPE html><p>Not found".getBytes(StandardCharsets.UTF_8),
                "is in no format that can be read\n  hint: save it as PNG, JPEG, SVG, WebP, TIFF, GIF or BMP");
        byte[] jpeg = sample("rgb.jpg");
        assertRefused(changed(jpeg, frameOf(jpeg) + 9, 2), "is damaged: its channels are not grey, RGB or CMYK");
        assertRefused(
                changed(jpeg, frameOf(jpeg) + 4, 12),
                "is a 12-bit, lossless or arithmetic JPEG, which cannot be read\n"
                        + "  hint: save it as an ordinary JPEG or a PNG");
        assertThatThrownBy(() -> open("data:image/png")).hasMessageContaining("its data URI has no comma");
        assertThatThrownBy(() -> open("data:;base64,A")).hasMessageContaining("its data is not base64");
    }

    @Test
    void aJpegThatLacksRowsIsNotFilledWithGrey() throws IOException {
        byte[] jpeg = sample("rgb.jpg");

        assertRefused(changed(jpeg, frameOf(jpeg) + 6, 200), "is damaged: its data cannot be decoded");
    }

    @Test
    void refusesTooManyPixelsFromTheHeaderAlone() throws IOException {
        byte[] jpeg = sample("rgb.jpg");
        ByteBuffer.wrap(jpeg).putShort(frameOf(jpeg) + 5, (short) 20_000).putShort(frameOf(jpeg) + 7, (short) 30_000);
        Files.write(folder.resolve("map.jpg"), jpeg);

        assertThatThrownBy(() -> open("map.jpg")).hasMessage("""
                error: over the limit "picture pixels": more than 250,000,000 pixels
                  hint: scale down "map.jpg", which is 30000 by 20000""");
    }

    @ParameterizedTest
    @CsvSource({ // where the ends of the first stored row are shown
        "1, 0, 0, 1, 0", "2, 1, 0, 0, 0", "3, 1, 1, 0, 1", "4, 0, 1, 1, 1",
        "5, 0, 0, 0, 1", "6, 1, 0, 1, 1", "7, 1, 1, 1, 0", "8, 0, 1, 0, 0"
    })
    void followsTheCamera(short orientation, double x0, double y0, double x1, double y1) throws IOException {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            ByteBuffer tiff = ByteBuffer.allocate(26).order(order);
            tiff.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4d4d : 0x4949))
                    .putShort((short) 42)
                    .putInt(8);
            tiff.putShort((short) 1)
                    .putShort((short) 0x112)
                    .putShort((short) 3)
                    .putInt(1)
                    .putShort(orientation);

            PictureFile.Raster raster = raster(withSegment(sample("rgb.jpg"), 0xe1, "Exif\0\0", tiff.array()));

            Transform turn = raster.orientation();
            assertThat(new double[] {turn.x(0, 0), turn.y(0, 0), turn.x(1, 0), turn.y(1, 0)})
                    .containsExactly(x0, y0, x1, y1);
            assertThat(turn.apply(new Box(0, 0, 1, 1))).isEqualTo(new Box(0, 0, 1, 1));
            assertThat(raster.size()).isEqualTo(orientation < 5 ? new Size(32, 16) : new Size(16, 32));
            assertThat(raster.bitmap().encoding()).isEqualTo(Bitmap.Encoding.RGB_JPEG);
            assertThat(raster(raster.bitmap().readFile()).orientation().isIdentity())
                    .as("what is embedded is not turned again")
                    .isTrue();
        }
    }

    @Test
    void convertsFromAnEmbeddedProfileUnlessItIsSrgb() throws IOException {
        byte[] standard = ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
        byte[] redAndBlueSwapped = new String(standard, StandardCharsets.ISO_8859_1)
                .replace("s\0R\0G\0B", "s\0B\0G\0R")
                .replace("sRGB", "sBGR")
                .replace("rXYZ", "?XYZ")
                .replace("bXYZ", "rXYZ")
                .replace("?XYZ", "bXYZ")
                .getBytes(StandardCharsets.ISO_8859_1);

        Bitmap plain = bitmap(withSegment(sample("rgb.jpg"), 0xe2, "ICC_PROFILE\0\1\1", standard));
        Bitmap swapped = bitmap(withSegment(sample("rgb.jpg"), 0xe2, "ICC_PROFILE\0\1\1", redAndBlueSwapped));

        assertThat(plain.encoding()).isEqualTo(Bitmap.Encoding.RGB_JPEG);
        assertNear(plain.decode(4, 2).argb()[0], 0xffc86432, 3);
        assertThat(swapped.encoding()).isEqualTo(Bitmap.Encoding.OTHER);
        assertNear(swapped.decode(4, 2).argb()[0], 0xff3264c8, 3);
    }

    @Test
    void equalContentHasOneFingerprintWhereverItLies() throws IOException {
        long inFile = bitmap(sample("rgb.png")).fingerprint();
        PictureFile embedded =
                open("data:image/png;base64," + Base64.getMimeEncoder().encodeToString(sample("rgb.png")));

        assertThat(((PictureFile.Raster) embedded).bitmap().fingerprint()).isEqualTo(inFile);
        assertThat(bitmap(sample("grey.png")).fingerprint()).isNotEqualTo(inFile);
    }

    @Test
    void knowsSvgByItsContent() throws IOException {
        Files.writeString(folder.resolve("marked.png"), "\ufeff\n" + SVG);
        Files.writeString(folder.resolve("wide"), SVG, StandardCharsets.UTF_16);
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(folder.resolve("packed")))) {
            packed.write(SVG.getBytes(StandardCharsets.UTF_8));
        }

        assertThat(((PictureFile.Vector) open("marked.png")).file()).isEqualTo(folder.resolve("marked.png"));
        assertThat(open("wide")).isInstanceOf(PictureFile.Vector.class);
        for (String reference : List.of("packed", "data:image/svg+xml," + SVG.replace("<", "%3C"))) {
            assertThat(((PictureFile.Vector) open(reference)).content().get())
                    .asString(StandardCharsets.UTF_8)
                    .isEqualTo(SVG);
        }
    }

    @Test
    void remembersAPictureAndItsWarningsButNotItsBytes() throws IOException {
        Path file = Files.write(folder.resolve("a.png"), sample("rgb.png"));
        PictureFile.Raster first = (PictureFile.Raster) open("A.png");
        List<Problem> once = List.copyOf(warnings);
        warnings.clear();
        Files.delete(file);

        assertThat(open("A.png")).isSameAs(first);
        assertThat(warnings).isEqualTo(once);
        assertThatThrownBy(() -> first.bitmap().decode(1, 1)).hasMessageContaining("no such file or folder");
    }

    @ParameterizedTest
    @CsvSource({"rgb.jpg, progressive.jpg", "rgb.png, rgba.png", "rgb.png, rgb.bmp", "rgb.bmp, rgba.bmp"})
    void aPictureThatIsSavedAgainIsNotReadUnderItsOldFingerprint(String first, String second) throws IOException {
        Path file = Files.write(folder.resolve("art"), sample(first));
        Bitmap bitmap = ((PictureFile.Raster) open("art")).bitmap();
        Files.write(file, sample(second));

        assertChanged(() -> bitmap.decode(4, 2));
        assertChanged(bitmap::readFile);
    }

    @Test
    void aPictureThatIsHalfSavedIsChangedAndNotDamaged() throws IOException {
        Path file = Files.write(folder.resolve("art"), sample("rgb.png"));
        Bitmap bitmap = ((PictureFile.Raster) open("art")).bitmap();
        Files.write(file, Arrays.copyOf(sample("rgb.png"), 40));

        assertChanged(() -> bitmap.decode(4, 2));
    }

    @Test
    void aDrawingThatIsSavedAgainAtTheSameSizeIsChanged() throws IOException {
        Path file =
                Files.setLastModifiedTime(Files.writeString(folder.resolve("art"), SVG + " "), FileTime.fromMillis(0));
        PictureFile.Vector drawing = (PictureFile.Vector) open("art");
        Files.writeString(file, " " + SVG);

        assertChanged(drawing.content()::get);
    }

    private static void assertChanged(ThrowingCallable reading) {
        assertThatThrownBy(reading)
                .isInstanceOf(ProblemException.class)
                .hasMessageEndingWith("art\" changed while the job was using it\n  hint: run the job again");
    }

    private void assertRefused(byte[] content, String words) {
        assertThatThrownBy(() -> bitmap(content).decode(4, 4))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("\" " + words);
    }

    private PictureFile open(String reference) {
        return pictures.open(reference, new FileFinder(List.of(folder), Confinement.NONE), warnings::add);
    }

    private PictureFile.Raster raster(byte[] content) throws IOException {
        Path file = Files.write(Files.createTempFile(folder, "picture", ""), content);
        return (PictureFile.Raster) open(file.getFileName().toString());
    }

    private Bitmap bitmap(byte[] content) throws IOException {
        return raster(content).bitmap();
    }

    /** Reads one of the small files whose left half is one colour and whose right half is another. */
    private static byte[] sample(String name) throws IOException {
        try (InputStream in = PictureLoaderTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static byte[] changed(byte[] file, int at, int value) {
        byte[] copy = file.clone();
        copy[at] = (byte) value;
        return copy;
    }

    private static int frameOf(byte[] jpeg) {
        return new String(jpeg, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c0");
    }

    private static byte[] withSegment(byte[] jpeg, int marker, String name, byte[] data) {
        int length = 2 + name.length() + data.length;
        return ByteBuffer.allocate(jpeg.length + 2 + length)
                .put(jpeg, 0, 2)
                .putShort((short) (0xff00 | marker))
                .putShort((short) length)
                .put(name.getBytes(StandardCharsets.ISO_8859_1))
                .put(data)
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    private static void assertNear(int actual, int expected, int tolerance) {
        for (int shift = 0; shift < 32; shift += 8) {
            assertThat(Math.abs((actual >>> shift & 0xff) - (expected >>> shift & 0xff)))
                    .as("%08x against %08x", actual, expected)
                    .isLessThanOrEqualTo(tolerance);
        }
    }
}
