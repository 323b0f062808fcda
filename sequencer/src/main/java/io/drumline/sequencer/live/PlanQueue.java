package io.drumline.sequencer.live;

import io.drumline.domain.board.BoardKey;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Decides when each board is planned. A board has one round at a time, always of its newest revision. First plans and
 * searches have threads of their own, so that no search holds up another board's first plan.
 */
final class PlanQueue {
    private static final Logger LOG = Logger.getLogger(PlanQueue.class);

    /** Under constant edits, a board goes this long without a final plan, and then gets a short search. */
    static final Duration PATIENCE = Duration.ofSeconds(3);

    private static final Duration SHORT_SEARCH = Duration.ofMillis(100);

    /** A search takes every core, so it lets the first plan reach its readers, and the next edit of a burst arrive. */
    private static final Duration LONGEST_LULL = Duration.ofMillis(60);

    private static final Duration OUTAGE_RETRY = Duration.ofSeconds(1);
    private static final Duration LONGEST_RETRY = Duration.ofSeconds(30);

    private final Rounds rounds;
    private final ScheduledExecutorService firstPlans;
    private final Executor searches;
    private final LongSupplier nanos;
    private final BooleanSupplier outage;
    private final Map<BoardKey, Turn> turns = new HashMap<>();
    private final AtomicInteger waiting = new AtomicInteger();
    private volatile boolean closed;

    PlanQueue(
            Rounds rounds,
            ScheduledExecutorService firstPlans,
            Executor searches,
            LongSupplier nanos,
            BooleanSupplier outage) {
        this.outage = outage;
        this.rounds = rounds;
        this.firstPlans = firstPlans;
        this.searches = searches;
        this.nanos = nanos;
    }

    /** The board has reached this revision; {@link Long#MAX_VALUE} if it is gone or the revision is not known. */
    synchronized void announce(BoardKey key, long revision) {
        Turn turn = turns.get(key);
        if (turn == null) {
            turn = new Turn(key);
            turns.put(key, turn);
            turn.openAfter(Duration.ZERO);
        } else {
            turn.hear(revision);
        }
    }

    /** Stops the searches. Their boards are planned again by whoever gets them. */
    void close() {
        closed = true;
    }

    /** One board, from an announcement until its newest revision has its final plan. */
    private final class Turn {
        private final BoardKey key;
        private volatile long announced;
        private long unsettledSince = nanos.getAsLong();
        private List<String> hint = List.of();
        private @Nullable Round queued;
        private int failures;

        Turn(BoardKey key) {
            this.key = key;
        }

        /** A round that still waits for its search is given up at once. */
        void hear(long revision) {
            announced = Math.max(announced, revision);
            Round round = queued;
            if (round != null && isStale(round) && !(isOverdue() && waiting.get() == 1) && claim(round)) {
                later(() -> settle(round), Duration.ZERO);
            }
        }

        void openAfter(Duration delay) {
            later(this::open, delay);
        }

        private void open() {
            synchronized (PlanQueue.this) {
                announced = 0;
            }
            long began = nanos.getAsLong();
            Optional<Round> round = rounds.open(key, hint);
            long lull = isOverdue() ? 0 : Math.min(LONGEST_LULL.toNanos(), 2 * (nanos.getAsLong() - began));
            hint = List.of();
            synchronized (PlanQueue.this) {
                if (round.isEmpty()) {
                    next(announced > 0);
                    return;
                }
                queued = round.get();
                waiting.incrementAndGet();
                later(() -> searches.execute(() -> guarded(() -> search(round.get()))), Duration.ofNanos(lull));
                hear(0);
            }
        }

        /** Boards that wait share the search's time, so that the last of many is not minutes behind. */
        private void search(Round round) {
            if (!claim(round)) {
                return;
            }
            long safeUntil = nanos.getAsLong() + (isOverdue() ? SHORT_SEARCH.toNanos() : 0);
            round.search(1.0 / (1 + waiting.get()), () -> closed || (isStale(round) && nanos.getAsLong() >= safeUntil));
            if (!closed) {
                later(() -> settle(round), Duration.ZERO);
            }
        }

        private void settle(Round round) {
            if (isStale(round) && !isOverdue()) {
                hint = round.best();
            } else {
                round.finish();
                unsettledSince = nanos.getAsLong();
                failures = 0;
            }
            synchronized (PlanQueue.this) {
                next(isStale(round));
            }
        }

        private void next(boolean more) {
            if (more) {
                openAfter(Duration.ZERO);
            } else {
                turns.remove(key);
            }
        }

        private boolean claim(Round round) {
            synchronized (PlanQueue.this) {
                if (!round.equals(queued)) {
                    return false;
                }
                queued = null;
                waiting.decrementAndGet();
                return true;
            }
        }

        private boolean isStale(Round round) {
            return announced > round.revision();
        }

        private boolean isOverdue() {
            return nanos.getAsLong() - unsettledSince >= PATIENCE.toNanos();
        }

        @SuppressWarnings("FutureReturnValueIgnored") // guarded() deals with every failure
        private void later(Runnable work, Duration delay) {
            if (!closed) {
                firstPlans.schedule(() -> guarded(work), delay.toMillis(), TimeUnit.MILLISECONDS);
            }
        }

        /** The announcement is acknowledged by now, so a board that fails must be tried again from here. */
        private void guarded(Runnable work) {
            try {
                work.run();
            } catch (RuntimeException | OutOfMemoryError e) {
                if (closed) {
                    return;
                }
                if (outage.getAsBoolean()) {
                    // No fault of the board's, so its pauses do not grow.
                    openAfter(OUTAGE_RETRY);
                    return;
                }
                Duration delay =
                        Duration.ofMillis(Math.min(LONGEST_RETRY.toMillis(), 250L << Math.min(failures++, 10)));
                LOG.warnf(
                        failures == 1 ? e : null,
                        "Board %s could not be planned; next try in %d ms: %s",
                        key,
                        delay.toMillis(),
                        e);
                openAfter(delay);
            }
        }
    }
}
