package io.drumline.api.watch;

import io.smallrye.mutiny.subscription.UniEmitter;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Repeats one look until it finds something. Looks never overlap, and a ring during one brings another after it. */
final class Watch<T> implements Runnable {
    private final ScheduledExecutorService threads;
    private final Supplier<Optional<T>> look;
    private final UniEmitter<? super T> result;

    private Pace pace;
    private @Nullable Future<?> poll;
    private boolean looking;
    private boolean rung;
    private boolean stopped;

    Watch(ScheduledExecutorService threads, Pace pace, Supplier<Optional<T>> look, UniEmitter<? super T> result) {
        this.threads = threads;
        this.pace = pace;
        this.look = look;
        this.result = result;
    }

    /** Looks as soon as it can. */
    @Override
    public synchronized void run() {
        rung = true;
        if (!looking && !stopped) {
            looking = true;
            cancelPoll();
            threads.execute(this::lookOnce);
        }
    }

    synchronized void stop() {
        stopped = true;
        cancelPoll();
    }

    private void lookOnce() {
        try {
            if (begin()) {
                look.get().ifPresentOrElse(result::complete, this::pause);
            }
        } catch (RuntimeException | Error failure) {
            result.fail(failure);
        }
    }

    private synchronized boolean begin() {
        rung = false;
        return !stopped;
    }

    private synchronized void pause() {
        looking = false;
        if (rung) {
            run();
        } else if (!stopped) {
            poll = threads.schedule(this, pace.first().toMillis(), TimeUnit.MILLISECONDS);
            pace = pace.slower();
        }
    }

    private void cancelPoll() {
        if (poll != null) {
            poll.cancel(false);
        }
    }
}
