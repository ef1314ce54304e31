package io.sheetmill.render.html;

import static java.util.Objects.requireNonNull;

import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.catalogue.Catalogue.Section;
import io.sheetmill.catalogue.CatalogueEntry;
import io.sheetmill.catalogue.CatalogueProperty;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A catalogue cut into pages. If its records fit on one page, so does all the rest. Otherwise each section starts a page,
 * and the index ends the last. Where anything lies follows from its position alone, so no link needs a look-up table.
 */
public final class CataloguePages {
    /** A line of the contents or of a property takes about a tenth of a record's room. */
    private static final long LINES_PER_RECORD = 10;

    private final Catalogue catalogue;
    private final int entries;
    private final SectionPages contents;
    private final SectionPages records;
    private final SectionPages properties;
    private final SectionPages index;
    private final Map<Integer, Integer> pageOfColumn = new HashMap<>();

    /** Plans the pages for a number of entries, of which a page shows {@code perPage} in full. */
    public CataloguePages(Catalogue catalogue, int entries, int perPage) {
        this.catalogue = catalogue;
        this.entries = entries;
        boolean whole = entries <= perPage;
        long lines = whole ? Long.MAX_VALUE : perPage * LINES_PER_RECORD;
        List<CatalogueProperty> listed = catalogue.properties();
        contents = SectionPages.of(catalogue.shows(Section.CONTENTS), 1, lines, entries);
        records = SectionPages.of(catalogue.shows(Section.RECORDS), whole ? 1 : contents.end(), perPage, entries);
        properties = SectionPages.of(
                catalogue.shows(Section.PROPERTIES), whole ? 1 : records.end(), lines, (long) entries * listed.size());
        index = SectionPages.of(catalogue.shows(Section.INDEX), count(), 1, 1);
        for (int i = 0; i < listed.size(); i++) {
            pageOfColumn.put(listed.get(i).column(), properties.pageOf((long) i * entries));
        }
    }

    /** Returns how many pages there are. */
    public int count() {
        return Math.max(1, properties.end() - 1);
    }

    /**
     * Writes one page. They must be written in order.
     *
     * @param loop gives the entries in order, and after the last the first again
     */
    public void write(Paging paging, Supplier<CatalogueEntry> loop, Writer out) throws IOException {
        HtmlTemplates.write("catalogue.jte", new CataloguePage(this, paging, loop), out);
    }

    Catalogue catalogue() {
        return catalogue;
    }

    int entries() {
        return entries;
    }

    SectionPages pagesOf(Section section) {
        return switch (section) {
            case CONTENTS -> contents;
            case RECORDS -> records;
            case PROPERTIES -> properties;
            case INDEX -> index;
        };
    }

    int pageOf(CatalogueProperty property) {
        return requireNonNull(pageOfColumn.get(property.column()));
    }
}
