package io.sheetmill.render.svg;

import io.sheetmill.scene.Box;
import io.sheetmill.scene.Transform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes XML tags, one to a line. A failure to write is thrown as an {@link UncheckedIOException}. */
record XmlTagWriter(Writer out) {

    /** Begins a tag, which {@link #open} or {@link #end} completes. */
    XmlTagWriter start(String name) {
        return raw("<").raw(name);
    }

    /** Adds an attribute whose value needs no escaping. */
    XmlTagWriter set(String name, String value) {
        return raw(" ").raw(name).raw("=\"").raw(value).raw("\"");
    }

    XmlTagWriter set(String name, double value) {
        return set(name, SvgValueFormat.of(value));
    }

    /** Adds a transform, unless it changes nothing. */
    XmlTagWriter set(String name, Transform transform) {
        return transform.isIdentity() ? this : set(name, SvgValueFormat.of(transform));
    }

    /** Adds a number, unless it is what the attribute means anyway. */
    XmlTagWriter setUnless(double usual, String name, double value) {
        return value == usual ? this : set(name, value);
    }

    XmlTagWriter place(Box box) {
        return set("x", box.x()).set("y", box.y()).set("width", box.width()).set("height", box.height());
    }

    XmlTagWriter link(String id) {
        return set("xlink:href", "#" + id);
    }

    /** Adds an attribute with a user's text, less the characters that XML has no way to hold. */
    XmlTagWriter setText(String name, String text) {
        return set(name, escaped(text));
    }

    static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n', '\r' -> escaped.append(' ');
                default -> {
                    if (c >= ' ' && Character.getType(c) != Character.SURROGATE && c != 0xfffe && c != 0xffff) {
                        escaped.appendCodePoint(c);
                    }
                }
            }
        }
        return escaped.toString();
    }

    /** Completes the tag of an element that has children. */
    void open() {
        raw(">\n");
    }

    /** Completes the tag of an element that has none. */
    void end() {
        raw("/>\n");
    }

    void close(String name) {
        raw("</").raw(name).raw(">\n");
    }

    XmlTagWriter raw(String text) {
        try {
            out.write(text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
