package io.sheetmill.sink;

import io.sheetmill.jpeg.JpegEncoder;
import io.sheetmill.pdf.PdfWriter;
import io.sheetmill.svg.SvgWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that an output can name. */
public enum FileType {
    PNG("png"),
    JPEG("jpg jpeg"),
    SVG("svg"),
    PDF("pdf"),
    HTML("html htm");

    private final String extensions;

    FileType(String extensions) {
        this.extensions = extensions;
    }

    static Optional<FileType> of(String extension) {
        for (FileType type : values()) {
            if (List.of(type.extensions.split(" ", -1)).contains(extension.toLowerCase(Locale.ROOT))) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    /** Returns what writes one scene as a file of this type. Only that type's back end is loaded. */
    public SceneEncoder encoder(SinkOptions options, Backends backends) {
        double dpi = options.dpi();
        return switch (this) {
            case PNG ->
                (scene, out) -> backends.png(options.pngEffort())
                        .write(backends.rasterizer().draw(scene, dpi), dpi, out);
            case JPEG -> (scene, out) -> JpegEncoder.write(backends.rasterizer().draw(scene, dpi), dpi, out);
            case SVG -> (scene, out) -> SvgWriter.write(scene, options.styleSheets(), out);
            case PDF ->
                (scene, out) -> {
                    PdfWriter writer = new PdfWriter(out, options.pdfInfo());
                    writer.append(backends.pdf(dpi, options.press()).render(scene));
                    writer.finish();
                };
            case HTML -> throw new IllegalStateException("a gallery is not made of one scene");
        };
    }
}
