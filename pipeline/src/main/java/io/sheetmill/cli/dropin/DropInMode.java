package io.sheetmill.cli.dropin;

import io.sheetmill.item.Deck;
import io.sheetmill.job.JobInputs;
import io.sheetmill.job.JobMode;
import io.sheetmill.job.option.Settings;

/** What all drop-ins share: they name their own files, and like their originals, warn of nothing that would print badly. */
public interface DropInMode extends JobMode {
    @Override
    default void validate(Settings settings) {}

    @Override
    default Deck deck(JobInputs inputs) {
        return inputs.deck();
    }
}
