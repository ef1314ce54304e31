package io.sheetmill.render.jpeg;

import io.sheetmill.problem.ProblemException;
import io.sheetmill.render.raster.Scanlines;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes pictures as JPEGs fit to print: on white, at high quality, and with colour as sharp as brightness. */
public final class JpegEncoder {
    private static final float QUALITY = 0.92f;
    private static final int LONGEST_SIDE = 65_500;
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

    /** Draws {@code picture} and writes it to {@code out}, which is left open. Safe for many threads. */
    public static void write(Scanlines picture, double dpi, OutputStream out) throws IOException {
        if (Math.max(picture.width(), picture.height()) > LONGEST_SIDE) {
            throw new ProblemException(
                    "a JPEG cannot be " + picture.width() + " by " + picture.height()
                            + " pixels: its sides are at most " + LONGEST_SIDE,
                    "lower --dpi, or write a PNG");
        }
        BufferedImage image = BandedRaster.imageOf(picture);
        ImageWriter writer = PROVIDER.createWriterInstance();
        try (ImageOutputStream stream = new PassingStream(out)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(QUALITY);
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
            Element tree = (Element) metadata.getAsTree(METADATA_FORMAT);
            recordDensity(tree, dpi);
            keepFullChroma(tree);
            metadata.setFromTree(METADATA_FORMAT, tree);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, metadata), settings);
        } finally {
            writer.dispose();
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
