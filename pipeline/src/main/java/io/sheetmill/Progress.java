package io.sheetmill;

/** How far a run has come. A run that takes under a second has no such event, and a longer one a few each second. */
public interface Progress extends Event {
    /** Returns how many items are done, each copy counting. */
    long items();

    /** Returns how many sheets are done. */
    long sheets();

    /**
     * Returns an estimate from 0 to 100, by the number of copies; 0 while rows are still arriving. The first call reads the
     * table to count them, so call this during the run.
     */
    int percent();
}
