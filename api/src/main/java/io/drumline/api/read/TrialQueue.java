package io.drumline.api.read;

import io.drumline.domain.Busy;
import io.drumline.domain.Daemons;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs what-ifs one at a time on a thread of their own, so that however many are asked they take one core. */
@Singleton
final class TrialQueue {
    static final int MOST_WAITING = 8;
    private static final int RETRY_SECONDS = 2;

    private final ExecutorService thread = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING), Daemons.named("drumline-what-if"));

    /** Throws {@link Busy} at once if the queue is full. */
    <T> CompletableFuture<T> submit(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, thread);
        } catch (RejectedExecutionException full) {
            throw new Busy(MOST_WAITING + " what-ifs are waiting already.", RETRY_SECONDS);
        }
    }

    @PreDestroy
    void stop() {
        thread.shutdownNow();
    }
}
