package io.drumline.ingest.intake;

import io.drumline.domain.BadInput;
import io.drumline.domain.Busy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Keeps large writes within the heap. One that cannot be folded would stop the consumer again after every restart. */
@Singleton
final class MemoryBudget {
    /** About twice what an event of a matrix takes while it is folded. */
    private static final int BYTES_PER_EVENT = 1024;

    private static final int LARGE_BODY = 128 * 1024;
    private static final int RETRY_SECONDS = 5;

    private final long heapBytes;
    private final Duration patience;
    private final Semaphore largeBody = new Semaphore(1, true);

    @Inject
    MemoryBudget() {
        this(Runtime.getRuntime().maxMemory(), Duration.ofSeconds(10));
    }

    MemoryBudget(long heapBytes, Duration patience) {
        this.patience = patience;
        this.heapBytes = heapBytes;
    }

    /** Large bodies take turns, since each takes many times its size once it is read. */
    <T> T reading(byte[] body, Supplier<T> work) {
        if (body.length < LARGE_BODY) {
            return work.get();
        }
        if (!awaitTurn()) {
            throw new Busy("Another large write is under way.", RETRY_SECONDS);
        }
        return inTurn(work);
    }

    /** Folding a staged write takes the same turn. Call it outside a transaction: a reader may want the board's lock. */
    <T> T folding(Supplier<T> work) {
        largeBody.acquireUninterruptibly();
        return inTurn(work);
    }

    private boolean awaitTurn() {
        try {
            return largeBody.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private <T> T inTurn(Supplier<T> work) {
        try {
            return work.get();
        } finally {
            largeBody.release();
        }
    }

    void check(int events) {
        long most = heapBytes / BYTES_PER_EVENT;
        if (events > most) {
            throw BadInput.pastLimit(String.format(
                    Locale.ROOT,
                    "%,d events are more than the %,d that this server has memory for in one write. Send them in"
                            + " smaller parts, or start it with a larger heap, such as DRUMLINE_JAVA_OPTS=-Xmx2g.",
                    events,
                    most));
        }
    }
}
