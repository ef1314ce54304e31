package io.sheetmill.engine;

import io.sheetmill.Job;
import io.sheetmill.Sheetmill;
import io.sheetmill.job.Environment;

/** The one implementation of {@link Sheetmill}. */
public final class Engine implements Sheetmill {
    private final Environment environment;

    /** Makes the instance that {@link Sheetmill#create} returns. */
    public Engine() {
        this(Environment.system());
    }

    public Engine(Environment environment) {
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
