package io.sheetmill.table.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads an OpenDocument spreadsheet (.ods), whose sheets follow each other in one XML file. */
record OdsReader(Path file) implements WorkbookReader {

    @Override
    public List<Tab> tabs() throws IOException {
        List<Tab> tabs = new ArrayList<>();
        Set<String> hidingStyles = new HashSet<>();
        try (ZipFile zip = new ZipFile(file.toFile());
                XmlCursor xml = contentOf(zip)) {
            String style = "";
            while (xml.next(0)) {
                if (xml.name().equals("style")) {
                    style = xml.attribute("name", "");
                } else if (xml.name().equals("table-properties")
                        && xml.attribute("display", "").equals("false")) {
                    hidingStyles.add(style);
                } else if (xml.name().equals("table")) {
                    boolean isVisible = !hidingStyles.contains(xml.attribute("style-name", ""));
                    String name = xml.attribute("name", "");
                    boolean isEmpty = true;
                    for (int table = xml.depth(); xml.next(table); ) {
                        isEmpty = isEmpty && !OdsSheetReader.hasContent(xml);
                    }
                    tabs.add(new Tab(name, isVisible, isEmpty, Integer.toString(tabs.size())));
                } else if (xml.name().equals("dde-links")) { // They hold tables too, after the last sheet.
                    break;
                }
            }
        }
        return tabs;
    }

    /** The file holds what each cell showed to whoever saved it, so the language makes no difference. */
    @Override
    public void read(Tab tab, @Nullable Locale language, SheetSpoolWriter cells) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile());
                XmlCursor xml = contentOf(zip)) {
            OdsFonts fonts = namedStylesOf(zip);
            for (int before = Integer.parseInt(tab.address()); xml.next(0); ) {
                if (xml.name().equals("style")) {
                    fonts.readStyle(xml);
                } else if (xml.name().equals("table") && before-- > 0) {
                    xml.finish(null);
                } else if (xml.name().equals("table")) {
                    new OdsSheetReader(xml, fonts, cells).read();
                    return;
                }
            }
        }
    }

    private static OdsFonts namedStylesOf(ZipFile zip) throws IOException {
        OdsFonts fonts = new OdsFonts();
        ZipEntry styles = zip.getEntry("styles.xml");
        if (styles != null) {
            try (XmlCursor xml = new XmlCursor(zip.getInputStream(styles))) {
                while (xml.find("style", 0)) {
                    fonts.readStyle(xml);
                }
            }
        }
        return fonts;
    }

    private static XmlCursor contentOf(ZipFile zip) throws IOException {
        ZipEntry content = zip.getEntry("content.xml");
        if (content == null) {
            throw new IOException("content.xml is missing");
        }
        return new XmlCursor(zip.getInputStream(content));
    }
}
