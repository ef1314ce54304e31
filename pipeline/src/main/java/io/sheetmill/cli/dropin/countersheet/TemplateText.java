package io.sheetmill.cli.dropin.countersheet;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;

/**
 * The text of an SVG file, cut where its root element ends, and declared to be UTF-8.
 *
 * @param tail starts with the root's end tag
 */
record TemplateText(String head, String tail) {
    private static final Pattern ENCODING = Pattern.compile("\\A(<\\?xml[^>]*?encoding\\s*=\\s*[\"'])[^\"']*");
    private static final Pattern ID = Pattern.compile("\\sid\\s*=\\s*([\"'])(.*?)\\1");

    /** Reads a file that is known to be well formed, and whose root has children. */
    static TemplateText read(Path file) {
        String text;
        try {
            text = decoded(unpacked(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw ProblemException.ofFile(Origin.NOWHERE, "read", file, e);
        }
        text = ENCODING.matcher(text.startsWith("\ufeff") ? text.substring(1) : text)
                .replaceFirst("$1UTF-8");
        int end = rootEndIn(text);
        return new TemplateText(text.substring(0, end), text.substring(end));
    }

    Set<String> ids() {
        return ID.matcher(head).results().map(found -> found.group(2)).collect(Collectors.toSet());
    }

    private static byte[] unpacked(byte[] bytes) throws IOException {
        if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
            return bytes;
        }
        try (InputStream packed = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return packed.readAllBytes();
        }
    }

    /** The parser reads no further than the XML declaration. */
    private static String decoded(byte[] xml) throws IOException {
        try {
            String encoding = XMLInputFactory.newDefaultFactory()
                    .createXMLStreamReader(new ByteArrayInputStream(xml))
                    .getEncoding();
            return new String(xml, encoding == null ? StandardCharsets.UTF_8 : Charset.forName(encoding));
        } catch (XMLStreamException e) {
            throw new IOException("its encoding is not known", e);
        }
    }

    /** Steps back over the comments and instructions that may follow the root. */
    private static int rootEndIn(String text) {
        int end = text.length();
        while (true) {
            int close = text.lastIndexOf('>', end - 1);
            if (text.startsWith("-->", close - 2)) {
                end = text.lastIndexOf("<!--", close);
            } else if (text.startsWith("?>", close - 1)) {
                end = text.lastIndexOf("<?", close);
            } else {
                return text.lastIndexOf("</", close);
            }
        }
    }
}
