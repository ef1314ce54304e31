package io.sheetmill.imposition;

/**
 * What every sheet has to know about the whole job.
 *
 * @param hasBacks whether any item has a back, which gives every sheet a back side
 * @param sheets how many there are; only read if a background {@linkplain Layout.Backgrounds#showTotal shows it}
 */
public record DeckTotals(boolean hasBacks, int sheets) {}
