package io.sheetmill.render.svg;

import io.sheetmill.scene.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.regex.Pattern;

/**
 * Writes nodes as elements inside an SVG document that someone else frames, and that binds the {@code xlink} prefix.
 * The caller may write markup of its own between calls, such as a layer's tags. For one thread.
 */
public final class SvgFragments {
    private static final Pattern ID_PREFIX = Pattern.compile("([A-Za-z_][\\w.-]*)?");

    private final SvgDefinitions definitions;
    private final SvgNodeWriter nodes;

    /** Starts writing to {@code out}; {@code idPrefix} keeps the ids apart from the document's own. */
    public SvgFragments(Writer out, String idPrefix) {
        if (!ID_PREFIX.matcher(idPrefix).matches()) {
            throw new IllegalArgumentException("not the start of an id: " + idPrefix);
        }
        XmlTagWriter xml = new XmlTagWriter(out);
        definitions = new SvgDefinitions(xml, idPrefix);
        nodes = new SvgNodeWriter(xml, definitions);
    }

    /** Writes the elements that draw {@code node}. They are incomplete until {@link #writeDefinitions} follows. */
    public void write(Node node) throws IOException {
        try {
            nodes.write(node);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Writes a {@code defs} element with all that the nodes so far refer to and no earlier one holds, if anything. */
    public void writeDefinitions() throws IOException {
        try {
            definitions.writePending();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Returns a user's text as it can stand between the double quotes of an attribute. */
    public static String escaped(String text) {
        return XmlTagWriter.escaped(text);
    }
}
