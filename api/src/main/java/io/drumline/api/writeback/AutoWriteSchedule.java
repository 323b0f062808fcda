package io.drumline.api.writeback;

import io.drumline.domain.Daemons;
import io.drumline.domain.port.BoardSummary;
import io.drumline.domain.port.Boards;
import io.drumline.domain.port.Ranks;
import io.drumline.domain.port.Role;
import io.drumline.domain.port.Roles;
import io.drumline.domain.rank.RankTarget;
import io.drumline.domain.rank.WriteBack;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Shows {@link AutoWriter} each connector in {@code auto} whose board has changed, or whose quiet period has ended. */
@Singleton
final class AutoWriteSchedule {
    private static final Logger LOG = Logger.getLogger(AutoWriteSchedule.class);
    private static final int PAUSE_SECONDS = 2;
    private static final Duration AFTER_AN_ERROR = Duration.ofMinutes(1);

    /** A write can take minutes, and should hold up neither the round nor other boards. */
    private static final int THREADS = 5;

    private record Looked(long revision, Instant again) {}

    private final Map<RankTarget, Looked> looked = new ConcurrentHashMap<>();
    private final Set<RankTarget> underWay = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(THREADS, Daemons.named("drumline-write-back"));
    private final Ranks ranks;
    private final Boards boards;
    private final Goals goals;
    private final Ledgers ledgers;
    private final AutoWriter autoWriter;
    private final Clock clock;

    AutoWriteSchedule(Ranks ranks, Boards boards, Goals goals, Ledgers ledgers, AutoWriter autoWriter, Clock clock) {
        this.ranks = ranks;
        this.boards = boards;
        this.goals = goals;
        this.ledgers = ledgers;
        this.autoWriter = autoWriter;
        this.clock = clock;
    }

    void start(@Observes StartupEvent started, Roles roles) {
        if (roles.has(Role.API)) {
            var unused = threads.scheduleWithFixedDelay(this::round, PAUSE_SECONDS, PAUSE_SECONDS, TimeUnit.SECONDS);
        }
    }

    void stop(@Observes ShutdownEvent stopping) {
        Daemons.stop(threads);
    }

    private void round() {
        try {
            Set<RankTarget> automatic = ranks.targets().stream()
                    .filter(target -> target.mode() == WriteBack.AUTO && target.site() != null)
                    .collect(Collectors.toSet());
            looked.keySet().retainAll(automatic);
            for (RankTarget target : automatic) {
                Optional<Long> revision = boards.summary(target.board()).map(BoardSummary::revision);
                if (revision.isPresent() && hasNews(target, revision.get()) && underWay.add(target)) {
                    threads.execute(() -> visit(target, revision.get()));
                }
            }
        } catch (RuntimeException e) {
            LOG.debug("The connectors could not be listed. The next round tries again.", e);
        }
    }

    private boolean hasNews(RankTarget target, long revision) {
        Looked last = looked.get(target);
        return last == null || last.revision() != revision || !clock.instant().isBefore(last.again());
    }

    private void visit(RankTarget target, long revision) {
        try {
            ledgers.inTurn(
                            target,
                            Duration.ZERO,
                            turn -> goals.current(target.board())
                                    // A lead may have turned it off while this waited for a thread.
                                    .filter(goal -> ranks.target(target.board(), target.connector())
                                            .equals(Optional.of(target)))
                                    .map(goal -> new Looked(goal.revision(), autoWriter.look(turn, goal))))
                    .flatMap(Function.identity())
                    .ifPresent(result -> looked.put(target, result));
        } catch (RuntimeException e) {
            LOG.errorf(e, "Write-back failed for %s/%s", target.board(), target.connector());
            looked.put(target, new Looked(revision, clock.instant().plus(AFTER_AN_ERROR)));
        } finally {
            underWay.remove(target);
        }
    }
}
