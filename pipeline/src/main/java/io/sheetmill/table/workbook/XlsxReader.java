package io.sheetmill.table.workbook;

import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads Excel's .xlsx and .xlsm, pulling each part as XML so that none is ever whole on the heap. POI's reader of
 * archives is not used: it refuses sheets that are merely repetitive, unless it is told otherwise for the whole JVM.
 */
record XlsxReader(Path file, Origin origin) implements WorkbookReader {

    @Override
    public List<Tab> tabs() throws IOException {
        List<Tab> tabs = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Parts parts = new Parts(zip);
            if (parts.isForeign()) {
                throw WorkbookProblems.foreign(origin);
            }
            try (XmlCursor xml = new XmlCursor(parts.open(parts.workbook))) {
                while (xml.find("sheet", 0)) {
                    boolean isVisible = xml.attribute("state", "visible").equals("visible");
                    String id = xml.attribute("id", "");
                    // The entry of an old macro links to nothing, and a chart or a macro can have a tab of its own.
                    if (id.isEmpty() || (!isVisible && !parts.links.containsKey(id))) {
                        continue;
                    }
                    Link link = parts.link(id);
                    if (link.is("worksheet")) {
                        tabs.add(new Tab(xml.attribute("name", ""), isVisible, isEmpty(parts, link), link.part()));
                    }
                }
            }
        }
        return tabs;
    }

    private static boolean isEmpty(Parts parts, Link sheet) {
        try (XmlCursor xml = new XmlCursor(parts.open(sheet.part()))) {
            return !XlsxSheetReader.hasContent(xml);
        } catch (IOException | ProblemException reportedIfItIsRead) {
            return false;
        }
    }

    @Override
    public void read(Tab tab, @Nullable Locale language, SheetSpoolWriter cells) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Parts parts = new Parts(zip);
            ExcelStyles styles = new ExcelStyles(language);
            boolean calculatesOnLoad = false;
            try (XmlCursor xml = new XmlCursor(parts.open(parts.workbook))) {
                while (xml.next(0)) {
                    if (xml.name().equals("workbookPr") && xml.depth() == 2) {
                        styles.countFrom1904(XlsxSheetReader.isTrue(xml.attribute("date1904", "0")));
                    } else if (xml.name().equals("calcPr")) {
                        calculatesOnLoad = XlsxSheetReader.isTrue(xml.attribute("fullCalcOnLoad", "0"));
                    }
                }
            }
            readStyles(parts.openAny("styles"), styles);
            InputStream texts = parts.openAny("sharedStrings");
            SharedStrings strings = new SharedStrings(each -> readStrings(texts, each));
            try (XmlCursor xml = new XmlCursor(parts.open(tab.address()))) {
                new XlsxSheetReader(xml, styles, strings, cells, calculatesOnLoad).read();
            }
        }
    }

    private static void readStyles(@Nullable InputStream part, ExcelStyles styles) throws IOException {
        if (part == null) {
            return;
        }
        try (XmlCursor xml = new XmlCursor(part)) {
            while (xml.next(0)) {
                int list = xml.depth();
                if (xml.name().equals("numFmts")) {
                    while (xml.find("numFmt", list)) {
                        styles.defineFormat(xml.number("numFmtId", 0), xml.attribute("formatCode", "General"));
                    }
                } else if (xml.name().equals("fonts")) {
                    while (xml.find("font", list)) {
                        styles.addFont(XlsxSheetReader.font(xml));
                    }
                } else if (xml.name().equals("cellXfs")) {
                    while (xml.find("xf", list)) {
                        styles.addStyle(xml.number("numFmtId", 0), xml.number("fontId", 0));
                    }
                }
            }
        }
    }

    private static void readStrings(@Nullable InputStream part, Consumer<RichText> each) throws IOException {
        if (part == null) {
            return;
        }
        try (XmlCursor xml = new XmlCursor(part)) {
            while (xml.find("si", 0)) {
                each.accept(XlsxSheetReader.richText(xml));
            }
        }
    }

    /** A reference from one part to another. The type is a URI, which differs between strict and transitional files. */
    private record Link(String type, String part) {
        boolean is(String kind) {
            return type.endsWith("/" + kind);
        }
    }

    /** Finds the parts of a workbook by the links between them. Letter case in their names makes no difference. */
    private static final class Parts {
        /** Far more than any workbook has, and few enough to hold. */
        private static final int MOST_LINK_CHARACTERS = 1 << 22;

        private final ZipFile zip;
        private final Map<String, ZipEntry> entries = new HashMap<>();
        private final String workbook;
        private final Map<String, Link> links;

        Parts(ZipFile zip) throws IOException {
            this.zip = zip;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entries.put(resolve("", entry.getName()), entry) != null && !entry.isDirectory()) {
                    throw new IOException("two parts are called " + entry.getName());
                }
            }
            this.workbook = linksOf("").values().stream()
                    .filter(link -> link.is("officeDocument"))
                    .findFirst()
                    .orElseThrow(() -> new IOException("there is no main part"))
                    .part();
            this.links = linksOf(workbook);
        }

        /** Word's documents and Excel's binary .xlsb come in the same wrapping. */
        boolean isForeign() throws IOException {
            String type = "";
            try (XmlCursor xml = new XmlCursor(open("[content_types].xml"))) {
                while (xml.next(0)) {
                    String extension = "." + xml.attribute("Extension", "").toLowerCase(Locale.ROOT);
                    if (resolve("", xml.attribute("PartName", "")).equals(workbook)
                            || (type.isEmpty() && workbook.endsWith(extension))) {
                        type = xml.attribute("ContentType", "");
                    }
                }
            }
            return !type.endsWith("+xml") || !(type.contains("spreadsheetml") || type.contains("ms-excel"));
        }

        Link link(String id) throws IOException {
            Link link = links.get(id);
            if (link == null) {
                throw new IOException("the link " + id + " is missing");
            }
            return link;
        }

        /** Opens the workbook's part of a kind that it need not have. */
        @Nullable
        InputStream openAny(String kind) throws IOException {
            for (Link link : links.values()) {
                if (link.is(kind) && entries.containsKey(link.part())) {
                    return open(link.part());
                }
            }
            return null;
        }

        InputStream open(String part) throws IOException {
            ZipEntry entry = entries.get(part);
            if (entry == null) {
                throw new IOException(part + " is missing");
            }
            return zip.getInputStream(entry);
        }

        private Map<String, Link> linksOf(String part) throws IOException {
            String folder = part.substring(0, part.lastIndexOf('/') + 1);
            String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
            Map<String, Link> found = new LinkedHashMap<>();
            if (!entries.containsKey(list)) {
                return found;
            }
            try (XmlCursor xml = new XmlCursor(open(list))) {
                for (long characters = 0; xml.find("Relationship", 0); ) {
                    String id = xml.attribute("Id", "");
                    Link link = new Link(xml.attribute("Type", ""), resolve(folder, xml.attribute("Target", "")));
                    characters +=
                            id.length() + link.type().length() + link.part().length();
                    if (characters > MOST_LINK_CHARACTERS) {
                        throw new IOException(list + " is too long");
                    }
                    found.put(id, link);
                }
            }
            return found;
        }

        /** Returns the one spelling of a part's name, from the root of the archive. */
        private static String resolve(String folder, String target) {
            String name = target.replace('\\', '/').replace("%20", " ").toLowerCase(Locale.ROOT);
            Deque<String> steps = new ArrayDeque<>();
            for (String step : (name.startsWith("/") ? name : folder + name).split("/", -1)) {
                if (step.equals("..")) {
                    steps.pollLast();
                } else if (!step.isEmpty() && !step.equals(".")) {
                    steps.add(step);
                }
            }
            return String.join("/", steps);
        }
    }
}
