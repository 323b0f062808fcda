package io.drumline.api.webhook;

import io.drumline.api.watch.PlanWatcher;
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

/** Has new plans turned into deliveries: at once for a board that Kafka has news of, and for all boards at start and now and then. */
@Singleton
final class DeliveryMaker {
    private static final Duration SWEEP = Duration.ofSeconds(15);

    private final Chore rounds = new Chore("drumline-webhook-make");
    private final Set<String> heard = ConcurrentHashMap.newKeySet();
    private final Cursors cursors;
    private final DeliverySender sender;
    private final Clock clock;
    private Instant swept = Instant.EPOCH;

    DeliveryMaker(Cursors cursors, DeliverySender sender, Clock clock) {
        this.cursors = cursors;
        this.sender = sender;
        this.clock = clock;
    }

    void start(@Observes StartupEvent started, PlanWatcher watcher, Roles roles) {
        if (roles.has(Role.API)) {
            watcher.onEveryPlan(this::hear);
            rounds.start(SWEEP, this::round);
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
                    sender.wake();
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
