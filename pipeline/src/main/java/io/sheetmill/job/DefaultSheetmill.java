package io.sheetmill.job;

import io.sheetmill.Job;
import io.sheetmill.Sheetmill;

/** The one implementation of {@link Sheetmill}. */
public final class DefaultSheetmill implements Sheetmill {
    private final Environment environment;

    /** Makes the instance that {@link Sheetmill#create} returns. */
    public DefaultSheetmill() {
        this(Environment.system());
    }

    public DefaultSheetmill(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Job.Builder job() {
        return new JobBuilder(environment);
    }

    @Override
    public void close() {
        environment.backends().close();
    }
}
