package io.drumline.api.webhook;

import io.drumline.api.watch.Lookout;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.port.Role;
import io.drumline.domain.port.Roles;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Moves the cursors: at once for a board that Kafka has news of, and for all boards at start and now and then. */
@Singleton
final class Herald {
    private static final Duration SWEEP = Duration.ofSeconds(15);

    private final Chore rounds = new Chore();
    private final Set<String> heard = ConcurrentHashMap.newKeySet();
    private final Cursors cursors;
    private final Courier courier;
    private final Clock clock;
    private Instant swept = Instant.EPOCH;

    Herald(Cursors cursors, Courier courier, Clock clock) {
        this.cursors = cursors;
        this.courier = courier;
        this.clock = clock;
    }

    void start(@Observes StartupEvent started, Lookout lookout, Roles roles) {
        if (roles.has(Role.API)) {
            lookout.onEveryPlan(this::hear);
            rounds.start("drumline-webhook-herald", SWEEP, this::round);
        }
    }

    void stop(@Observes ShutdownEvent stopping) {
        rounds.stop();
    }

    private void hear(String board) {
        heard.add(board);
        rounds.wake();
    }

    /** One step a board, so that neither one that is far behind nor one that fails holds up the rest. */
    private void round() {
        Set<String> news = Set.copyOf(heard);
        heard.removeAll(news);
        boolean sweeping = Duration.between(swept, clock.instant()).abs().compareTo(SWEEP) >= 0;
        if (sweeping) {
            swept = clock.instant();
        }
        RuntimeException failure = null;
        for (BoardKey board : cursors.boards()) {
            try {
                if ((sweeping || news.contains(board.value())) && !rounds.isStopped() && cursors.advance(board)) {
                    courier.wake();
                    hear(board.value());
                }
            } catch (RuntimeException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
