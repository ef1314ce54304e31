package io.sheetmill.render.html;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * One page's place in a document whose pages lie side by side: {@code index.html}, {@code index-2.html} and so on.
 *
 * @param index the file name of the first page
 * @param page from 1
 */
public record Paging(String index, int page, int pages) {
    private static final int NEIGHBOURS = 2;

    public Paging {
        if (page < 1 || page > pages) {
            throw new IllegalArgumentException("page " + page + " of " + pages);
        }
    }

    /** Returns how many pages some entries fill. An empty document still has one. */
    public static int pagesFor(int entries, int perPage) {
        return Math.max(entries - 1, 0) / perPage + 1;
    }

    /** Returns the file name of any page of the document that starts at {@code index}. */
    public static String fileName(String index, int page) {
        int dot = index.lastIndexOf('.');
        return page == 1 ? index : index.substring(0, dot) + "-" + page + index.substring(dot);
    }

    /** Returns the relative URL of a file or folder beside the pages. */
    public static String urlOf(String fileName) {
        return URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** Returns the relative URL of another page. */
    public String url(int other) {
        return urlOf(fileName(index, other));
    }

    /** Returns the pages that this one links to by number, itself included: both ends, and its neighbours. */
    List<Integer> listed() {
        SortedSet<Integer> listed = new TreeSet<>(List.of(1, pages));
        int from = page - NEIGHBOURS;
        int to = page + NEIGHBOURS;
        // A gap of one page would take as much room as that page's link.
        for (int near = from <= 3 ? 1 : from; near <= (to >= pages - 2 ? pages : to); near++) {
            listed.add(near);
        }
        return List.copyOf(listed);
    }
}
