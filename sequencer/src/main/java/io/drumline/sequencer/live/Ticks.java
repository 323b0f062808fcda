package io.drumline.sequencer.live;

import io.drumline.domain.board.BoardKey;
import io.drumline.domain.port.Revisions;
import io.drumline.domain.port.Role;
import io.drumline.domain.port.Roles;
import io.drumline.sequencer.history.PlanHistory;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.time.Instant;
import org.jboss.logging.Logger;

/** Buffers are consumed while nothing happens, so the clock too gives a board with a baseline new revisions. */
@ApplicationScoped
class Ticks {
    private static final Logger LOG = Logger.getLogger(Ticks.class);

    private final PlanHistory history;
    private final Revisions revisions;
    private final Clock clock;
    private boolean sequencing;

    Ticks(PlanHistory history, Revisions revisions, Clock clock, Roles roles) {
        this.history = history;
        this.revisions = revisions;
        this.clock = clock;
        sequencing = roles.has(Role.SEQUENCER);
    }

    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    synchronized void look() {
        if (!sequencing) {
            return;
        }
        try {
            Instant now = clock.instant();
            for (BoardKey key : history.claimTicks(now)) {
                revisions.advance(key, revision -> {});
            }
        } catch (RuntimeException e) {
            LOG.debugf(e, "The clock's ticks must wait");
        }
    }

    /** Waits for a look that is under way. */
    synchronized void stop(@Observes ShutdownEvent stopping) {
        sequencing = false;
    }
}
