package io.sheetmill.render.html;

/**
 * The range of a catalogue's pages that one section's lines are spread over.
 *
 * @param first the page that it starts on
 * @param pages none if the section is left out
 */
record SectionPages(int first, int pages, long perPage, long lines) {
    static SectionPages of(boolean shown, int first, long perPage, long lines) {
        return new SectionPages(
                first, shown ? Math.toIntExact(Math.max(lines - 1, 0) / perPage + 1) : 0, perPage, lines);
    }

    /** Returns the first page after it. */
    int end() {
        return first + pages;
    }

    boolean covers(int page) {
        return first <= page && page < end();
    }

    int pageOf(long line) {
        return first + (int) (line / perPage);
    }

    /** Returns the first line on {@code page}, from 0. */
    long from(int page) {
        return (page - first) * perPage;
    }

    /** Returns the line after the last on {@code page}. */
    long to(int page) {
        return Math.min(from(page) + perPage, lines);
    }
}
