package io.drumline.ingest.intake;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Tries work again for as long as PostgreSQL or Kafka is away. Only a shutdown ends the wait. */
@Singleton
final class Outages {
    private static final Logger LOG = Logger.getLogger(Outages.class);
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 2000;

    private final CountDownLatch stopping = new CountDownLatch(1);

    void stop(@Observes @Priority(1) ShutdownEvent event) {
        stopping.countDown();
    }

    /** Throws at shutdown, which leaves the records unacknowledged for the next start. */
    void waitOut(Supplier<CompletableFuture<?>> work) {
        for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                work.get().join();
                return;
            } catch (RuntimeException e) {
                if (stopping.getCount() > 0) {
                    LOG.warnf(
                            pause == FIRST_PAUSE_MILLIS ? e : null, "Estimates are waiting; trying again after %s", e);
                }
                if (stopsWithin(pause)) {
                    throw e;
                }
            }
        }
    }

    private boolean stopsWithin(long millis) {
        try {
            return stopping.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }
}
