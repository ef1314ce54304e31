package io.sheetmill.job;

import io.sheetmill.Job;
import io.sheetmill.Sheetmill;

/** The one implementation of {@link Sheetmill}. */
public final class DefaultSheetmill implements Sheetmill {
    private final Environment environment = Environment.system();

    @Override
    public Job.Builder job() {
        return new JobBuilder(environment);
    }

    @Override
    public void close() {
        environment.renderers().close();
    }
}
