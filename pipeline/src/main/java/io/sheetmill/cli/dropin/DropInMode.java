package io.sheetmill.cli.dropin;

import io.sheetmill.item.Deck;
import io.sheetmill.job.JobInputs;
import io.sheetmill.job.JobMode;
import io.sheetmill.job.option.Settings;

/** The job mode of a drop-in: it names its own files, and like its original, does not warn of what prints badly. */
public interface DropInMode extends JobMode {
    @Override
    default void validate(Settings settings) {}

    @Override
    default Deck deck(JobInputs inputs) {
        return inputs.deck();
    }
}
