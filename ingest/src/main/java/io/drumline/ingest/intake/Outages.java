package io.drumline.ingest.intake;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Tries work again for as long as PostgreSQL or Kafka is away. Only a shutdown ends the wait. */
@Singleton
final class Outages {
    private static final Logger LOG = Logger.getLogger(Outages.class);
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 2000;
    private static final int GRACE_SECONDS = 10;

    private final CountDownLatch stopping = new CountDownLatch(1);
    private final ReadWriteLock underWay = new ReentrantReadWriteLock();

    /** Lets no more work begin, and gives what is under way the time to commit. */
    void stop(@Observes @Priority(1) ShutdownEvent event) throws InterruptedException {
        stopping.countDown();
        if (underWay.writeLock().tryLock(GRACE_SECONDS, TimeUnit.SECONDS)) {
            underWay.writeLock().unlock();
        }
    }

    boolean isStopping() {
        return stopping.getCount() == 0;
    }

    /** Throws {@link CancellationException} at a stop, which leaves the records unacknowledged for the next start. */
    void waitOut(Supplier<CompletableFuture<?>> work) {
        for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                attempt(work);
                return;
            } catch (RuntimeException e) {
                if (!isStopping()) {
                    LOG.warnf(
                            pause == FIRST_PAUSE_MILLIS ? e : null, "Estimates are waiting; trying again after %s", e);
                }
                if (stopsWithin(pause)) {
                    throw new CancellationException();
                }
            }
        }
    }

    private void attempt(Supplier<CompletableFuture<?>> work) {
        underWay.readLock().lock();
        try {
            if (isStopping()) {
                throw new CancellationException();
            }
            work.get().join();
        } finally {
            underWay.readLock().unlock();
        }
    }

    private boolean stopsWithin(long millis) {
        try {
            return stopping.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while estimates were waiting", e);
        }
    }
}
