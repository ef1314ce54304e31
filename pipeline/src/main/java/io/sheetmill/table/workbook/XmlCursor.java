package io.sheetmill.table.workbook;

import io.sheetmill.problem.Limit;
import io.sheetmill.problem.Origin;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A streaming cursor over one XML file in a workbook. It goes by local names, and loads no DTD or entity. */
final class XmlCursor implements Closeable {
    private final LimitedStream bytes;
    private final XMLStreamReader reader;
    private int depth;

    XmlCursor(InputStream part) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs count each "&amp;" against these, although no entity can be declared here.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        bytes = new LimitedStream(part);
        try {
            reader = factory.createXMLStreamReader(bytes);
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    /** Returns how many elements are open, the current one among them. */
    int depth() {
        return depth;
    }

    String name() {
        return reader.getLocalName();
    }

    String attribute(String name, String otherwise) {
        String value = reader.getAttributeValue(null, name);
        return value == null ? otherwise : value;
    }

    /** Tells whether an attribute of this name, in any namespace, has {@code value}. */
    boolean hasAttribute(String name, String value) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)
                    && reader.getAttributeValue(i).equals(value)) {
                return true;
            }
        }
        return false;
    }

    int number(String attribute, int otherwise) {
        String value = reader.getAttributeValue(null, attribute);
        return value == null ? otherwise : Integer.parseInt(value.strip());
    }

    /** Moves to the next element at any level within the one at depth {@code parent}, or to the end of that. */
    boolean next(int parent) throws IOException {
        return next(parent, null);
    }

    /** Does the same, and adds the characters that it passes to {@code text}. */
    boolean next(int parent, @Nullable StringBuilder text) throws IOException {
        try {
            while (depth >= parent && reader.hasNext()) {
                bytes.taken = 0;
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Limit.NESTING.check(++depth, Origin.NOWHERE, "open it in a spreadsheet and save it again");
                    return true;
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (text != null && reader.isCharacters()) {
                    text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                    Limit.CELL_SIZE.check(text.length(), Origin.NOWHERE, WorkbookProblems.LONG_CELL);
                }
            }
            return false;
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    /** Moves to the next element of this name within the one at depth {@code parent}. */
    boolean find(String name, int parent) throws IOException {
        while (next(parent)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the end of the current element, adding its characters to {@code text} if there is one. */
    void finish(@Nullable StringBuilder text) throws IOException {
        int element = depth;
        while (depth >= element && reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            next(element, text);
        }
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    /** The parser gathers a whole attribute or comment in memory, so it gets only so many bytes for one event. */
    private static final class LimitedStream extends FilterInputStream {
        private long taken;

        LimitedStream(InputStream part) {
            super(part);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            taken += count;
            Limit.CELL_SIZE.check(taken / 4, Origin.NOWHERE, WorkbookProblems.LONG_CELL);
            return count;
        }
    }
}
