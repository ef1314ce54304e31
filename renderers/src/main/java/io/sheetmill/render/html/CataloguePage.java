package io.sheetmill.render.html;

import io.sheetmill.catalogue.Catalogue;
import io.sheetmill.catalogue.Catalogue.Section;
import io.sheetmill.catalogue.CatalogueEntry;
import io.sheetmill.catalogue.CatalogueProperty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What the HTML templates need to know about one page of a catalogue. It hands out each entry once, and keeps none. */
final class CataloguePage {
    private final CataloguePages pages;
    private final Catalogue catalogue;
    private final Paging paging;
    private final Supplier<CatalogueEntry> loop;
    private int linkedPage;
    private String linkedUrl = "";

    /** An entry, and its place in the catalogue's order, from 0. */
    record Line(int position, CatalogueEntry entry) {}

    /** The part of a property's table that is on this page: the entries from one position to before another. */
    record Listing(CatalogueProperty property, long from, long to) {}

    CataloguePage(CataloguePages pages, Paging paging, Supplier<CatalogueEntry> loop) {
        this.pages = pages;
        this.catalogue = pages.catalogue();
        this.paging = paging;
        this.loop = loop;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    Paging paging() {
        return paging;
    }

    boolean isEmpty() {
        return pages.entries() == 0;
    }

    boolean has(Section section) {
        return pages.pagesOf(section).covers(paging.page());
    }

    /** Says which entries the contents or the records have on this page, unless that is all of them. */
    String range(Section section) {
        SectionPages sectionPages = pages.pagesOf(section);
        return range(sectionPages.from(paging.page()), sectionPages.to(paging.page()));
    }

    String range(long from, long to) {
        return to - from == pages.entries()
                ? ""
                : String.format(Locale.ROOT, "%,d–%,d of %,d", from + 1, to, pages.entries());
    }

    /** Returns this page's share of the contents or the records. */
    Iterable<Line> lines(Section section) {
        SectionPages sectionPages = pages.pagesOf(section);
        return lines(sectionPages.from(paging.page()), sectionPages.to(paging.page()));
    }

    Iterable<Line> lines(long from, long to) {
        return () -> IntStream.range((int) from, (int) to)
                .mapToObj(position -> new Line(position, loop.get()))
                .iterator();
    }

    List<Listing> listings() {
        SectionPages sectionPages = pages.pagesOf(Section.PROPERTIES);
        List<Listing> listings = new ArrayList<>();
        long start = 0;
        for (CatalogueProperty property : catalogue.properties()) {
            long from = Math.max(sectionPages.from(paging.page()) - start, 0);
            long to = Math.min(sectionPages.to(paging.page()) - start, pages.entries());
            if (from < to || isEmpty()) {
                listings.add(new Listing(property, from, to));
            }
            start += pages.entries();
        }
        return listings;
    }

    List<CatalogueProperty> index() {
        return catalogue.properties().stream()
                .sorted(Comparator.comparing(CatalogueProperty::name))
                .toList();
    }

    /** Returns the texts that link to an entry, of which there is at least one. */
    List<String> identifiers(CatalogueEntry entry) {
        List<String> texts = new ArrayList<>();
        for (int column : catalogue.identifiers()) {
            String value = entry.value(column);
            texts.add(value.isEmpty() ? "—" : value);
        }
        return texts.isEmpty() ? List.of("—") : texts;
    }

    String heading(CatalogueEntry entry) {
        StringJoiner heading = new StringJoiner(" ").setEmptyValue("(Untitled)");
        for (int column : catalogue.identifiers()) {
            String value = entry.value(column);
            if (!value.isEmpty()) {
                heading.add(value);
            }
        }
        return heading.toString();
    }

    static String nameOf(Section section) {
        return section.name().charAt(0) + idOf(section).substring(1);
    }

    static String idOf(Section section) {
        return section.name().toLowerCase(Locale.ROOT);
    }

    static String idOf(CatalogueEntry entry) {
        return "r" + entry.row();
    }

    static String idOf(CatalogueProperty property) {
        return "p" + (property.column() + 1);
    }

    String urlOf(Section section) {
        return url(pages.pagesOf(section).first(), idOf(section));
    }

    /** Returns nothing if the records are left out. */
    String urlOf(Line line) {
        return catalogue.shows(Section.RECORDS)
                ? url(pages.pagesOf(Section.RECORDS).pageOf(line.position()), idOf(line.entry()))
                : "";
    }

    /** Returns nothing if the properties are left out. */
    String urlOf(CatalogueProperty property) {
        return catalogue.shows(Section.PROPERTIES) ? url(pages.pageOf(property), idOf(property)) : "";
    }

    private String url(int page, String id) {
        // Neighbouring links mostly lead to the same page.
        if (page != linkedPage) {
            linkedPage = page;
            linkedUrl = page == paging.page() ? "" : paging.url(page);
        }
        return linkedUrl + "#" + id;
    }
}
