package io.sheetmill.table.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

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
                    tabs.add(new Tab(xml.attribute("name", ""), isVisible, Integer.toString(tabs.size())));
                    xml.finish(null);
                }
            }
        }
        return tabs;
    }

    @Override
    public void read(Tab tab, SheetSpoolWriter cells) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile());
                XmlCursor xml = contentOf(zip)) {
            for (int before = Integer.parseInt(tab.address()); xml.find("table", 0) && before > 0; before--) {
                xml.finish(null);
            }
            new OdsSheetReader(xml, cells).read();
        }
    }

    private static XmlCursor contentOf(ZipFile zip) throws IOException {
        ZipEntry content = zip.getEntry("content.xml");
        if (content == null) {
            throw new IOException("content.xml is missing");
        }
        return new XmlCursor(zip.getInputStream(content));
    }
}
