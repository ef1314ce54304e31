package io.sheetmill.job;

import io.sheetmill.Event;
import io.sheetmill.Job;
import io.sheetmill.Result;
import java.util.concurrent.CancellationException;
import reactor.core.publisher.FluxSink;

/** Runs a job for one subscriber, and holds the run back while that wants no more events. */
final class EventPump {
    private final Job job;
    private final FluxSink<Event> subscriber;

    EventPump(Job job, FluxSink<Event> subscriber) {
        this.job = job;
        this.subscriber = subscriber;
    }

    void start() {
        Thread runner = new Thread(this::run, "sheetmill-job");
        subscriber.onRequest(more -> wake()).onCancel(runner::interrupt);
        runner.start();
    }

    private void run() {
        try {
            if (!subscriber.isCancelled()) {
                Result result = job.run(this::emit);
                subscriber.next(result).complete();
            }
        } catch (RuntimeException | Error failure) {
            // After a cancellation Reactor would log the error, and nobody is left to hear it.
            if (!subscriber.isCancelled()) {
                subscriber.error(failure);
            }
        }
    }

    private void emit(Event event) {
        try {
            awaitDemand();
        } catch (InterruptedException cancelled) {

            Thread.currentThread().interrupt();
        }
        if (subscriber.isCancelled()) {
            throw new CancellationException();
        }
        subscriber.next(event);
    }

    private synchronized void awaitDemand() throws InterruptedException {
        while (subscriber.requestedFromDownstream() == 0 && !subscriber.isCancelled()) {
            wait();
        }
    }

    private synchronized void wake() {
        notifyAll();
    }
}
