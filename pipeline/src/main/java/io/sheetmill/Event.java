package io.sheetmill;

/**
 * Something that happens in a run: a {@link Diagnostic}, {@link Progress}, a {@link WrittenFile}, {@link ItemBytes}, or
 * at last the {@link Result}. Later releases may add kinds, so pass over those that you do not know.
 */
public interface Event {}
