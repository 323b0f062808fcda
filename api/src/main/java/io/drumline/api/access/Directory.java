package io.drumline.api.access;

import io.drumline.domain.Daemons;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Tells whose a credential is, without blocking. An answer is used for {@link #FRESH}, so a busy client costs one query
 * in that time, and what another process revokes stops working here after it.
 */
@Singleton
final class Directory {
    static final Duration FRESH = Duration.ofSeconds(2);
    private static final Duration REMEMBERED = Duration.ofHours(1);
    private static final int PATIENCE_SECONDS = 5;

    private record Answer(CompletableFuture<Optional<Caller>> caller, Instant askedAt) {
        boolean isYoungerThan(Duration age, Instant now) {
            return Duration.between(askedAt, now).abs().compareTo(age) < 0;
        }
    }

    private final Map<Credential, Answer> answers = new ConcurrentHashMap<>();
    private final ExecutorService lane = lane(2, 4096);

    /** A flood of made-up tokens waits here, and holds up nobody else. */
    private final ExecutorService doubtfulLane = lane(1, 64);

    private final Function<Credential, Optional<Caller>> lookUp;
    private final Clock clock;

    @Inject
    Directory(Tokens tokens, Sessions sessions, Clock clock) {
        this(credential -> credential.isSession() ? sessions.use(credential) : tokens.use(credential), clock);
    }

    Directory(Function<Credential, Optional<Caller>> lookUp, Clock clock) {
        this.lookUp = lookUp;
        this.clock = clock;
    }

    /**
     * Empty if the credential does not work. Fails if the database does not say.
     *
     * @param doubtful it comes from an address that has failed often
     */
    CompletableFuture<Optional<Caller>> find(Credential credential, boolean doubtful) {
        Instant now = clock.instant();
        Answer answer = answers.get(credential);
        if (answer != null && answer.isYoungerThan(FRESH, now)) {
            return answer.caller();
        }
        Answer asked = new Answer(new CompletableFuture<>(), now);
        answers.put(credential, asked);
        CompletableFuture<Optional<Caller>> result = asked.caller()
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .whenComplete((caller, failure) -> {
                    if (failure != null || caller.isEmpty()) {
                        answers.remove(credential, asked);
                    }
                });
        try {
            (doubtful && answer == null ? doubtfulLane : lane).execute(() -> answer(credential, asked.caller()));
        } catch (RejectedExecutionException full) {
            asked.caller().completeExceptionally(full);
        }
        return result;
    }

    /** To be called once a credential has been ended in the database. */
    void forgetAll() {
        answers.clear();
    }

    void forgetUnused() {
        Instant now = clock.instant();
        answers.values().removeIf(answer -> !answer.isYoungerThan(REMEMBERED, now));
    }

    @PreDestroy
    void close() {
        lane.shutdownNow();
        doubtfulLane.shutdownNow();
    }

    private void answer(Credential credential, CompletableFuture<Optional<Caller>> awaited) {
        try {
            if (!awaited.isDone()) {
                awaited.complete(lookUp.apply(credential));
            }
        } catch (RuntimeException failure) {
            awaited.completeExceptionally(failure);
        }
    }

    private static ExecutorService lane(int threads, int waiting) {
        return new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(waiting),
                Daemons.named("drumline-access"));
    }
}
