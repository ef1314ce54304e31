package io.sheetmill.template.dom;

import static java.util.Objects.requireNonNull;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads an SVG file, in any XML encoding and compressed or not, into elements. It fetches no DTD and no entity. */
public final class SvgParser extends DefaultHandler2 {
    private static final int LONGEST_PROLOGUE = 4096;
    private static final String MEND_IT = "open the file in Inkscape and save it again, or mend the XML at this place";
    private static final String SIMPLIFY = "split the drawing, or link its pictures instead of embedding them";

    /** Packed attributes are slower to read, so the elements of a drawing of the usual size are spared that. */
    private static final int UNPACKED_ELEMENTS = 10_000;

    /** A longer value gains little by packing, and is costly to copy. */
    private static final int LONGEST_PACKED_VALUE = 2000;

    private final Origin file;
    private final Problems problems;
    private final StringBuilder text = new StringBuilder();
    private final Map<List<String>, List<String>> sharedNames = new HashMap<>();
    private ElementContent.Characters lastText = new ElementContent.Characters("");
    private @Nullable Locator locator;
    private @Nullable Element root;
    private @Nullable Element open;
    private Map<String, String> longValues = Map.of();
    private int depth;
    private int count;

    /** Where the last thing read ends, and so where the next tag starts. The locator tells only where a tag ends. */
    private int line;

    private SvgParser(Origin file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    /** Returns the root element. It may overwrite {@code bytes}. */
    public static Element parse(byte[] bytes, Origin file, Problems problems) {
        SvgParser handler = new SvgParser(file, problems);
        try {
            byte[] xml = unpacked(bytes, file);
            handler.line = lineOfRoot(xml);
            handler.longValues = LongAttributeValues.takeFrom(xml);
            SAXParser parser = newParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            parser.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
            parser.parse(new ByteArrayInputStream(xml), handler);
        } catch (SAXParseException broken) {
            throw broken(file.at(Math.max(0, broken.getLineNumber()), Math.max(0, broken.getColumnNumber())), broken);
        } catch (SAXException | IOException broken) {
            throw broken(file, broken);
        }
        Element root = requireNonNull(handler.root);
        if (!root.name().equals("svg")) {
            throw new ProblemException(
                    root.origin(), "not an SVG file: it starts with " + root, "save the drawing as SVG");
        }
        return root;
    }

    private static ProblemException broken(Origin place, Exception cause) {
        String reason = String.valueOf(cause.getMessage()).strip().replaceFirst("\\.$", "");
        reason = reason.length() > 1 && Character.isLowerCase(reason.charAt(1))
                ? Character.toLowerCase(reason.charAt(0)) + reason.substring(1)
                : reason;
        return new ProblemException(Problem.error(place, "broken SVG: " + reason, MEND_IT), cause);
    }

    private static byte[] unpacked(byte[] bytes, Origin file) throws IOException {
        byte[] xml = bytes;
        if (bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
            try (InputStream packed = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                xml = packed.readNBytes((int) Limit.TEMPLATE_SIZE.most() + 1);
            }
        }
        Limit.TEMPLATE_SIZE.check(xml.length, file, SIMPLIFY);
        return xml;
    }

    /** The parser does not report the white space before the root. Returns 0 if the root is not found. */
    private static int lineOfRoot(byte[] xml) {
        String start = new String(xml, 0, Math.min(xml.length, LONGEST_PROLOGUE), StandardCharsets.ISO_8859_1);
        return (int) start.substring(0, start.indexOf("<svg") + 1).lines().count();
    }

    private static SAXParser newParser() throws SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://apache.org/xml/features/allow-java-encodings", true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            // The JDK's own limits differ between releases, and the newer ones refuse what Illustrator writes.
            parser.setProperty("jdk.xml.maxElementDepth", "0");
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.entityExpansionLimit", Long.toString(Limit.EXPANSION.most()));
            parser.setProperty("jdk.xml.entityReplacementLimit", Long.toString(10 * Limit.EXPANSION.most()));
            parser.setProperty("jdk.xml.totalEntitySizeLimit", Long.toString(Limit.TEMPLATE_SIZE.most() / 4));
            return parser;
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException("the JDK's XML parser lacks a feature", impossible);
        }
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes given) {
        flushText();
        Limit.NESTING.check(++depth, here(), "ungroup some of the groups");
        Limit.TEMPLATE_ELEMENTS.check(++count, here(), SIMPLIFY);
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            String attribute = nameOf(given.getURI(i), given.getLocalName(i), given.getQName(i));
            if (given.getURI(i).isEmpty() || !attributes.containsKey(attribute)) { // href wins over xlink:href
                String value = given.getValue(i);
                attributes.put(attribute, longValues.getOrDefault(value, value));
            }
        }
        Origin start = line == 0 ? here() : file.at(line, 0);
        Element element = new Element(nameOf(namespace, name, qualified), compact(attributes), open, start);
        if (open == null) {
            root = element;
        } else {
            open.content().add(element);
        }
        open = element;
        noteLine();
    }

    private Map<String, String> compact(Map<String, String> attributes) {
        if (count <= UNPACKED_ELEMENTS
                || attributes.values().stream().anyMatch(value -> value.length() > LONGEST_PACKED_VALUE)) {
            return Map.copyOf(attributes);
        }
        List<String> names = sharedNames.computeIfAbsent(List.copyOf(attributes.keySet()), first -> first);
        return new PackedAttributes(names, attributes.values());
    }

    @Override
    public void endElement(String namespace, String name, String qualified) {
        flushText();
        noteLine();
        depth--;
        open = requireNonNull(open).parent();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
        noteLine();
    }

    @Override
    public void ignorableWhitespace(char[] characters, int start, int length) {
        noteLine();
    }

    @Override
    public void comment(char[] characters, int start, int length) {
        noteLine();
    }

    @Override
    public void skippedEntity(String name) {
        problems.warn(
                here(), "the external entity " + Problem.quote(name) + " is not read", "put its text into the file");
    }

    @Override
    public void externalEntityDecl(String name, @Nullable String publicId, String address) {
        problems.warn(
                here(),
                "the entity " + Problem.quote(name) + " is not fetched from " + Problem.quote(address),
                "put its text into the file");
    }

    /** Drawing programs name the standard's own DTD as a matter of course, and nothing is lost without it. */
    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String address) {
        if (address != null && (publicId == null || !publicId.startsWith("-//W3C//DTD SVG"))) {
            problems.warn(
                    here(), "the DTD " + Problem.quote(address) + " is not read", "put its entities into the file");
        }
    }

    @Override
    public void processingInstruction(String target, String data) {
        if (target.equals("xml-stylesheet")) {
            String address = data.replaceFirst("(?s).*?href\\s*=\\s*([\"'])(.*?)\\1.*", "$2");
            problems.warn(
                    here(),
                    "the linked style sheet " + Problem.quote(address) + " is not read",
                    "put its rules into a <style> element");
        }
    }

    private void flushText() {
        if (open != null
                && !text.isEmpty()
                && !open.name().equals("g")
                && !open.name().contains(":")) {
            if (!lastText.text().contentEquals(text)) { // siblings share their indentation
                lastText = new ElementContent.Characters(text.toString());
            }
            open.content().add(lastText);
        }
        text.setLength(0);
    }

    private void noteLine() {
        if (open != null && locator != null) {
            line = locator.getLineNumber();
        }
    }

    private Origin here() {
        return locator == null ? file : file.at(locator.getLineNumber(), 0);
    }

    private static String nameOf(String namespace, String name, String qualified) {
        return switch (namespace) {
            case "", "http://www.w3.org/2000/svg", "http://www.w3.org/1999/xlink" -> name;
            case "http://www.inkscape.org/namespaces/inkscape" -> "inkscape:" + name;
            case "http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd" -> "sodipodi:" + name;
            default -> qualified.contains(":") ? qualified : "other:" + name;
        };
    }
}
