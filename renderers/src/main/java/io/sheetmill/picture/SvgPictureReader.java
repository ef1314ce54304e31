package io.sheetmill.picture;

import com.twelvemonkeys.imageio.util.IIOUtil;
import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Recognises and reads SVG files, plain or gzipped. */
final class SvgPictureReader {
    private static final String GZIP = "\u001f\u008b";
    private static final int SNIFFED_BYTES = 512;

    private SvgPictureReader() {}

    /** Tells whether {@code source} begins like markup other than a web page; the parser judges the rest. */
    static boolean recognises(PictureSource source) {
        StringBuilder start = new StringBuilder();
        for (byte letter : read(source, SNIFFED_BYTES)) {
            // Leaving out white space, zeros and byte order marks makes UTF-8 and UTF-16 look alike.
            boolean isMark = start.isEmpty() && "\u00ef\u00bb\u00bf\u00fe\u00ff".indexOf(letter & 0xff) >= 0;
            if (!isMark && letter != 0 && !Character.isWhitespace(letter)) {
                start.append(Character.toLowerCase((char) (letter & 0xff)));
            }
        }
        String text = start.toString();
        return text.startsWith("<") && !text.startsWith("<!doctypehtml") && !text.startsWith("<html");
    }

    static byte[] read(PictureSource source) {
        byte[] xml = read(source, (int) Limit.TEMPLATE_SIZE.most() + 1);
        Limit.TEMPLATE_SIZE.check(
                xml.length, Origin.NOWHERE, "simplify " + Problem.quote(source.name()) + ", or export it as a PNG");
        return xml;
    }

    private static byte[] read(PictureSource source, int most) {
        return source.read(in -> {
            boolean isPacked = in.readText(2).equals(GZIP);
            in.seek(0);
            if (!isPacked) {
                return in.readBytes(Math.min(most, in.length()));
            }
            try (InputStream xml = new GZIPInputStream(IIOUtil.createStreamAdapter(in))) {
                return xml.readNBytes(most);
            }
        });
    }
}
