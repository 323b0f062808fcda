package io.drumline.ingest.intake;

import io.drumline.domain.BadInput;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Keeps large writes within the heap. One that cannot be folded would stop the consumer again after every restart. */
final class MemoryBudget {
    /** About twice what an event of a matrix takes while it is folded. */
    private static final int BYTES_PER_EVENT = 1024;

    private static final int LARGE_BODY = 128 * 1024;

    private final long heapBytes;
    private final Semaphore largeBody = new Semaphore(1, true);

    MemoryBudget(long heapBytes) {
        this.heapBytes = heapBytes;
    }

    /** Large bodies take turns, since each takes many times its size once it is read. */
    <T> T reading(byte[] body, Supplier<T> work) {
        if (body.length < LARGE_BODY) {
            return work.get();
        }
        largeBody.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            largeBody.release();
        }
    }

    void check(int events) {
        long most = heapBytes / BYTES_PER_EVENT;
        if (events > most) {
            throw new BadInput(String.format(
                    Locale.ROOT,
                    "%,d events are more than the %,d that this server has memory for in one write. Send them in"
                            + " smaller parts, or start it with a larger heap, such as DRUMLINE_JAVA_OPTS=-Xmx2g.",
                    events,
                    most));
        }
    }
}
