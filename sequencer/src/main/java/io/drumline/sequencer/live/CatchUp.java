package io.drumline.sequencer.live;

import io.drumline.domain.Daemons;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.port.BoardSummary;
import io.drumline.domain.port.Boards;
import io.drumline.sequencer.history.NewestPlans;
import io.drumline.sequencer.history.PlanHistory;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Finds in the database what no record will tell: a revision whose announcement died with its sender or its hearer,
 * and a final plan that never reached its topic. It looks when this process is given boards, and now and then.
 */
@Singleton
final class CatchUp {
    private static final Logger LOG = Logger.getLogger(CatchUp.class);
    private static final int PAUSE_SECONDS = 10;

    /** A plan that has only just been stored is published by then. */
    private static final int SECOND_LOOK_SECONDS = 2;

    private final ScheduledExecutorService thread =
            Executors.newScheduledThreadPool(1, Daemons.named("drumline-catch-up"));
    private final Share share;
    private final Boards boards;
    private final NewestPlans newest;
    private final PlanHistory history;
    private final PlanPublisher publisher;

    CatchUp(
            @Identifier("sequencer-share") Share share,
            Boards boards,
            NewestPlans newest,
            PlanHistory history,
            PlanPublisher publisher) {
        this.share = share;
        this.boards = boards;
        this.newest = newest;
        this.history = history;
        this.publisher = publisher;
    }

    void start(PlanQueue queue) {
        Runnable look = guarded(() -> {
            announceBehind(queue);
            publishLeftOver();
        });
        share.whenGiven(() -> later(look, 0));
        var unused = thread.scheduleWithFixedDelay(look, 0, PAUSE_SECONDS, TimeUnit.SECONDS);
    }

    void stop() {
        Daemons.stop(thread);
    }

    /** Plans are read first, so that one without a board is of a deleted board and not of a new one. */
    private void announceBehind(PlanQueue queue) {
        Map<BoardKey, Long> settled = newest.settledRevisions();
        for (BoardSummary board : boards.all()) {
            Long revision = settled.remove(board.key());
            if ((revision == null || revision < board.revision())
                    && share.has(board.key().value())) {
                queue.announce(board.key(), board.revision());
            }
        }
        settled.keySet().stream()
                .filter(deleted -> share.has(deleted.value()))
                .forEach(deleted -> queue.announce(deleted, Long.MAX_VALUE));
    }

    private void publishLeftOver() {
        Set<Headline> suspects = Set.copyOf(leftOver());
        if (!suspects.isEmpty()) {
            later(
                    guarded(() -> leftOver().stream().filter(suspects::contains).forEach(publisher::publish)),
                    SECOND_LOOK_SECONDS);
        }
    }

    private List<Headline> leftOver() {
        return history.unpublished().stream()
                .filter(plan -> share.has(plan.board()) && !publisher.isSending(plan))
                .toList();
    }

    private void later(Runnable work, int seconds) {
        if (!thread.isShutdown()) {
            var unused = thread.schedule(work, seconds, TimeUnit.SECONDS);
        }
    }

    private static Runnable guarded(Runnable work) {
        return () -> {
            try {
                work.run();
            } catch (RuntimeException | OutOfMemoryError e) {
                LOG.debugf(e, "Catching up must wait");
            }
        };
    }
}
