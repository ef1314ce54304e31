package io.sheetmill.preview;

import io.sheetmill.files.ScratchFile;
import io.sheetmill.job.option.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A job as it was when its files were last read without an error.
 *
 * @param readAt tells it from every other reading
 * @param catalogue its page, if the job makes one; its deck is then empty
 */
record LoadedJob(
        long readAt,
        Settings settings,
        String title,
        String format,
        PlacedDeck deck,
        TileSearch search,
        @Nullable ScratchFile catalogue) {}
