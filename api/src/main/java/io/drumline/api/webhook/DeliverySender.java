package io.drumline.api.webhook;

import io.drumline.domain.Daemons;
import io.drumline.domain.port.Receivers;
import io.drumline.domain.port.Role;
import io.drumline.domain.port.Roles;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import org.jboss.logging.Logger;

/** Sends what is due. Each call has its own thread and holds no database connection, so a slow receiver delays no other. */
@Singleton
final class DeliverySender {
    private static final Logger LOG = Logger.getLogger(DeliverySender.class);
    private static final int MOST_CALLS = 256;
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final Chore rounds = new Chore("drumline-webhook-send");
    private final Semaphore free = new Semaphore(MOST_CALLS);
    private final ExecutorService calls = Executors.newCachedThreadPool(Daemons.named("drumline-webhook-call"));
    private final Claims claims;
    private final Endpoints endpoints;
    private final Receivers receivers;
    private final Clock clock;
    private final Counter delivered;
    private final Counter failed;

    DeliverySender(Claims claims, Endpoints endpoints, Receivers receivers, Clock clock, MeterRegistry meters) {
        delivered = callsThat("delivered", meters);
        failed = callsThat("failed", meters);
        this.claims = claims;
        this.endpoints = endpoints;
        this.receivers = receivers;
        this.clock = clock;
    }

    void start(@Observes StartupEvent started, Roles roles) {
        if (roles.has(Role.API)) {
            rounds.start(PAUSE, this::round);
        }
    }

    void stop(@Observes ShutdownEvent stopping) {
        rounds.stop();
        Daemons.stop(calls);
    }

    void wake() {
        rounds.wake();
    }

    private void round() {
        while (!rounds.isStopped() && free.availablePermits() > 0) {
            Optional<Attempt> next = claims.next();
            if (next.isEmpty() || !free.tryAcquire()) {
                return;
            }
            calls.execute(() -> make(next.get()));
        }
    }

    private void make(Attempt attempt) {
        try {
            Verdict verdict = Verdict.on(
                    attempt, call(attempt), ThreadLocalRandom.current().nextDouble());
            (verdict.error() == null ? delivered : failed).increment();
            claims.settle(attempt, verdict);
        } catch (RuntimeException e) {
            LOG.warnf("Delivery %s was not recorded, and will be sent again: %s", attempt.id(), e);
        } finally {
            free.release();
            wake();
        }
    }

    private static Counter callsThat(String outcome, MeterRegistry meters) {
        return Counter.builder("drumline.webhook.calls")
                .description("Calls to webhooks")
                .tag("outcome", outcome)
                .register(meters);
    }

    private Receivers.Result call(Attempt attempt) {
        try {
            return endpoints
                    .open(attempt.webhook(), attempt.sealed())
                    .map(to -> receivers.post(
                            to.url(), to.headersFor(attempt.id(), attempt.body(), clock.instant()), attempt.body()))
                    .orElse(new Receivers.Unanswered(Endpoints.LOCKED));
        } catch (RuntimeException e) {
            LOG.errorf(e, "Delivery %s failed", attempt.id());
            return new Receivers.Unanswered(
                    "Drumline failed to make the call. The server's log has the cause, under " + attempt.id() + ".");
        }
    }
}
