package io.sheetmill.picture;

import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;

/** The formats that ImageIO reads here. Readers are asked for by name, so that no other plug-in on the class path can change a pixel. */
enum ImageIoFormat {
    PNG("com.sun.imageio.plugins.png.PNGImageReaderSpi"),
    GIF("com.sun.imageio.plugins.gif.GIFImageReaderSpi"),
    BMP("com.sun.imageio.plugins.bmp.BMPImageReaderSpi"),
    JPEG("com.sun.imageio.plugins.jpeg.JPEGImageReaderSpi"),
    TIFF("com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi");

    private final String provider;

    ImageIoFormat(String provider) {
        this.provider = provider;
    }

    /** Synchronized because ImageIO's registry is not safe for many threads. */
    private static synchronized ImageReaderSpi named(String name) {
        Iterator<ImageReaderSpi> found = IIORegistry.getDefaultInstance()
                .getServiceProviders(
                        ImageReaderSpi.class, each -> each.getClass().getName().equals(name), false);
        if (!found.hasNext()) {
            throw new IllegalStateException(name + " is not on the class path");
        }
        return found.next();
    }

    ImageReader newReader() throws IOException {
        return named(provider).createReaderInstance();
    }
}
