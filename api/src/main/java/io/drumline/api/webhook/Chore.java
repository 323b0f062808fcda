package io.drumline.api.webhook;

import io.drumline.domain.Daemons;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Work on a thread of its own that runs when woken, and otherwise after a pause, so that a lost wake costs only time. */
final class Chore {
    private static final Logger LOG = Logger.getLogger(Chore.class);

    private final Semaphore wakes = new Semaphore(0);
    private final ExecutorService thread;
    private volatile boolean stopped;

    Chore(String name) {
        thread = Executors.newSingleThreadExecutor(Daemons.named(name));
    }

    void start(Duration pause, Runnable work) {
        thread.execute(() -> repeat(pause, work));
    }

    void wake() {
        wakes.release();
    }

    void stop() {
        stopped = true;
        wake();
        Daemons.stop(thread);
    }

    boolean isStopped() {
        return stopped;
    }

    private void repeat(Duration pause, Runnable work) {
        boolean failing = false;
        while (!stopped) {
            try {
                work.run();
                failing = false;
            } catch (RuntimeException | OutOfMemoryError e) {
                // Once for each outage of the database.
                if (!failing) {
                    LOG.warnf("Webhooks are held up, and will be tried again: %s", e.toString());
                }
                failing = true;
            }
            try {
                var unused = wakes.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS);
                wakes.drainPermits();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            }
        }
    }
}
