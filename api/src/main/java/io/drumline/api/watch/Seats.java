package io.drumline.api.watch;

import io.drumline.domain.Busy;
import java.util.Locale;
import java.util.concurrent.Semaphore;

/** Caps how many requests of one kind a process keeps open. */
public final class Seats {
    private static final int RETRY_SECONDS = 5;

    private final int count;
    private final String kind;
    private final Semaphore free;

    public Seats(int count, String kind) {
        this.count = count;
        this.kind = kind;
        this.free = new Semaphore(count);
    }

    /** Throws {@link Busy} at once if none is free. */
    public void take() {
        if (!free.tryAcquire()) {
            throw new Busy(
                    String.format(Locale.ROOT, "This server has %,d %s, which is its limit.", count, kind),
                    RETRY_SECONDS);
        }
    }

    public void leave() {
        free.release();
    }
}
