package io.sheetmill.table.workbook;

import java.util.logging.Level;
import java.util.logging.Logger;

/** Keeps POI's remarks off standard error: what matters among them also arrives as an exception. */
final class PoiLog {
    /** Held here because a logger that is collected forgets its level. */
    private static final Logger LOG = Logger.getLogger("org.apache.poi");

    private PoiLog() {}

    /** Leaves alone a level that the host program has chosen. */
    static void silence() {
        if (LOG.getLevel() == null) {
            LOG.setLevel(Level.OFF);
        }
    }
}
