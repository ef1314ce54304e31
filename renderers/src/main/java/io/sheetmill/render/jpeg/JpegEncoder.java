package io.sheetmill.render.jpeg;

import io.sheetmill.problem.ProblemException;
import io.sheetmill.render.raster.Scanlines;
import io.sheetmill.scene.Colour;
import io.sheetmill.scene.Pixels;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes pictures as JPEGs, with a quality from 1 to 100 on libjpeg's scale. Safe for many threads. */
public final class JpegEncoder {
    /** Fit to print. */
    public static final int USUAL_QUALITY = 92;

    public static final int LONGEST_SIDE = 65_500;

    /** Up to this quality, a picture inside a PDF has colour at half the resolution of brightness. */
    private static final int BEST_SUBSAMPLED = 90;

    private static final int BAND_ROWS = 16;
    private static final int GREATEST_DENSITY = 65_535;
    private static final String METADATA_FORMAT = "javax_imageio_jpeg_image_1.0";

    /** The JDK's own, so that no plug-in on the class path can change the bytes. */
    private static final ImageWriterSpi PROVIDER = IIORegistry.getDefaultInstance()
            .getServiceProviders(
                    ImageWriterSpi.class,
                    each -> each.getClass().getName().equals("com.sun.imageio.plugins.jpeg.JPEGImageWriterSpi"),
                    false)
            .next();

    private JpegEncoder() {}

    /** Draws {@code picture} on white, with colour as sharp as brightness, and writes it to {@code out}, which is left open. */
    public static void write(Scanlines picture, double dpi, int quality, OutputStream out) throws IOException {
        if (Math.max(picture.width(), picture.height()) > LONGEST_SIDE) {
            throw new ProblemException(
                    "a JPEG cannot be " + picture.width() + " by " + picture.height()
                            + " pixels: its sides are at most " + LONGEST_SIDE,
                    "lower --dpi, or write a PNG");
        }
        int[] band = new int[picture.width() * BAND_ROWS];
        SampleRows onWhite = new SampleRows(picture.width(), picture.height(), 3, (y, samples) -> {
            if (y % BAND_ROWS == 0) {
                picture.draw(y, Math.min(picture.height(), y + BAND_ROWS), band);
            }
            layOnWhite(band, y % BAND_ROWS * picture.width(), samples);
        });
        write(
                onWhite,
                quality,
                tree -> {
                    recordDensity(tree, dpi);
                    keepFullChroma(tree);
                },
                out);
    }

    /** Writes a picture for a PDF. Inks are stored as they are: not inverted, and not mixed. */
    public static void write(SampleRows picture, int quality, OutputStream out) throws IOException {
        write(
                picture,
                quality,
                quality > BEST_SUBSAMPLED && picture.channels() == 3 ? JpegEncoder::keepFullChroma : null,
                out);
    }

    private static void write(SampleRows picture, int quality, @Nullable Consumer<Element> changes, OutputStream out)
            throws IOException {
        ImageWriter writer = PROVIDER.createWriterInstance();
        try (ImageOutputStream stream = new PassingStream(out)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(quality / 100f);
            IIOImage image = imageOf(picture);
            if (changes != null) {
                IIOMetadata metadata =
                        writer.getDefaultImageMetadata(new ImageTypeSpecifier(image.getRenderedImage()), settings);
                Element tree = (Element) metadata.getAsTree(METADATA_FORMAT);
                changes.accept(tree);
                metadata.setFromTree(METADATA_FORMAT, tree);
                image.setMetadata(metadata);
            }
            writer.setOutput(stream);
            writer.write(null, image, settings);
        } finally {
            writer.dispose();
        }
    }

    /** The writer turns an RGB image into YCbCr, and stores a bare raster as it is. */
    private static IIOImage imageOf(SampleRows picture) {
        RowByRowRaster raster = new RowByRowRaster(picture);
        ColorModel rgb = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_sRGB), false, false, Transparency.OPAQUE, DataBuffer.TYPE_BYTE);
        return picture.channels() == 3
                ? new IIOImage(new BufferedImage(rgb, raster, false, null), null, null)
                : new IIOImage(raster, null, null);
    }

    private static void layOnWhite(int[] argb, int start, byte[] rgb) {
        for (int at = 0, x = start; at < rgb.length; x++) {
            int pixel = Pixels.over(argb[x], Colour.WHITE.argb());
            rgb[at++] = (byte) (pixel >> 16);
            rgb[at++] = (byte) (pixel >> 8);
            rgb[at++] = (byte) pixel;
        }
    }

    private static void recordDensity(Element tree, double dpi) {
        String density = Long.toString(Math.max(1, Math.min(GREATEST_DENSITY, Math.round(dpi))));
        Element jfif = (Element) tree.getElementsByTagName("app0JFIF").item(0);
        jfif.setAttribute("resUnits", "1"); // per inch
        jfif.setAttribute("Xdensity", density);
        jfif.setAttribute("Ydensity", density);
    }

    private static void keepFullChroma(Element tree) {
        NodeList channels = tree.getElementsByTagName("componentSpec");
        for (int i = 0; i < channels.getLength(); i++) {
            Element channel = (Element) channels.item(i);
            channel.setAttribute("HsamplingFactor", "1");
            channel.setAttribute("VsamplingFactor", "1");
        }
    }

    /** Hands bytes on as they come, instead of holding the whole file in case the writer should go back. */
    private static final class PassingStream extends MemoryCacheImageOutputStream {
        PassingStream(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            super.write(bytes, offset, length);
            flush();
        }
    }
}
