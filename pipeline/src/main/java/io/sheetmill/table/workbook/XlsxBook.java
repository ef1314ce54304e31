package io.sheetmill.table.workbook;

import io.sheetmill.problem.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.jspecify.annotations.Nullable;

/** Excel's .xlsx and .xlsm. POI finds the parts, which are pulled as XML so that none is ever whole on the heap. */
final class XlsxBook implements Book {
    private final Path file;
    private final Origin origin;

    XlsxBook(Path file, Origin origin) {
        this.file = file;
        this.origin = origin;
        // The true size has been checked. POI's guess from the ratio would refuse sheets that are merely repetitive.
        ZipSecureFile.setMinInflateRatio(0);
    }

    @Override
    public List<Tab> tabs() throws IOException {
        List<Tab> tabs = new ArrayList<>();
        withParts(parts -> {
            if (parts.isForeign()) {
                throw Refusals.foreign(origin);
            }
            try (Xml xml = new Xml(parts.getWorkbookData())) {
                while (xml.find("sheet", 0)) {
                    boolean isVisible = xml.attribute("state", "visible").equals("visible");
                    Tab tab = new Tab(xml.attribute("name", ""), isVisible, xml.attribute("id", ""));
                    if (parts.isWorksheet(tab)) {
                        tabs.add(tab);
                    }
                }
            }
        });
        return tabs;
    }

    @Override
    public void read(Tab tab, Cells cells) throws IOException {
        withParts(parts -> {
            try (NumberStyles styles = new NumberStyles()) {
                readEpoch(parts.getWorkbookData(), styles);
                readStyles(parts.getStylesData(), styles);
                InputStream texts = parts.getSharedStringsData();
                SharedStrings strings = new SharedStrings(each -> readStrings(texts, each));
                try (Xml xml = new Xml(parts.getSheet(tab.address()))) {
                    new XlsxSheet(xml, styles, strings).read(cells);
                }
            }
        });
    }

    private static void readEpoch(InputStream part, NumberStyles styles) throws IOException {
        try (Xml xml = new Xml(part)) {
            if (xml.find("workbookPr", 0)) {
                styles.countFrom1904(XlsxSheet.isTrue(xml.attribute("date1904", "0")));
            }
        }
    }

    private static void readStyles(@Nullable InputStream part, NumberStyles styles) throws IOException {
        if (part == null) {
            return;
        }
        try (Xml xml = new Xml(part)) {
            while (xml.next(0)) {
                int list = xml.depth();
                if (xml.name().equals("numFmts")) {
                    while (xml.find("numFmt", list)) {
                        styles.defineFormat(xml.number("numFmtId", 0), xml.attribute("formatCode", "General"));
                    }
                } else if (xml.name().equals("cellXfs")) {
                    while (xml.find("xf", list)) {
                        styles.addStyle(xml.number("numFmtId", 0));
                    }
                }
            }
        }
    }

    private static void readStrings(@Nullable InputStream part, Consumer<String> each) throws IOException {
        if (part == null) {
            return;
        }
        try (Xml xml = new Xml(part)) {
            while (xml.find("si", 0)) {
                each.accept(XlsxSheet.richText(xml));
            }
        }
    }

    private void withParts(Reading reading) throws IOException {
        try {
            OPCPackage container = OPCPackage.open(file.toFile(), PackageAccess.READ);
            try {
                reading.from(new Parts(container));
            } finally {
                container.revert();
            }
        } catch (OpenXML4JException malformed) {
            throw new IOException(malformed);
        }
    }

    private interface Reading {
        void from(Parts parts) throws IOException, OpenXML4JException;
    }

    private static final class Parts extends XSSFReader {
        Parts(OPCPackage container) throws IOException, OpenXML4JException {
            super(container, /* allowStrictOoxmlFiles= */ true);
        }

        /** Word's documents and Excel's binary .xlsb come in the same wrapping. */
        boolean isForeign() {
            String type = workbookPart.getContentType();
            return !type.endsWith("+xml") || !(type.contains("spreadsheetml") || type.contains("ms-excel"));
        }

        /** A chart can have a tab of its own. */
        boolean isWorksheet(Tab tab) {
            return workbookPart
                    .getRelationship(tab.address())
                    .getRelationshipType()
                    .endsWith("/worksheet");
        }
    }
}
