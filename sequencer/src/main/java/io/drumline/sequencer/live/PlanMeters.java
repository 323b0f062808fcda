package io.drumline.sequencer.live;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.board.Objective;
import io.drumline.domain.plan.Plan;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** How soon changes are planned, and how well. No meter names a board, as there may be thousands. */
@Singleton
@Startup
final class PlanMeters {
    private static final int MOST_BOARDS = 20_000;
    private static final int MOST_WAITING = 1000;

    private final Wait first;
    private final Wait last;
    private final DistributionSummary gap;

    PlanMeters(MeterRegistry meters) {
        first = new Wait("first", meters);
        last = new Wait("final", meters);
        gap = DistributionSummary.builder("drumline.plan.gap.ratio")
                .description("By what share of its lower bound a final plan's makespan is above that")
                .serviceLevelObjectives(0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5)
                .register(meters);
    }

    void changed(BoardKey board, long revision, Instant at) {
        first.begin(board, revision, at);
        last.begin(board, revision, at);
    }

    void stored(Plan plan) {
        BoardKey board = new BoardKey(plan.board());
        first.end(board, plan.revision(), true);
        if (plan.isFinal()) {
            last.end(board, plan.revision(), true);
            if (plan.objective() == Objective.MAKESPAN && plan.lowerBound() > 0) {
                gap.record(plan.makespan() / plan.lowerBound() - 1);
            }
        }
    }

    /** The board needs no plan up to this revision, so what was announced was a repeat. */
    void settled(BoardKey board, long revision) {
        first.end(board, revision, false);
        last.end(board, revision, false);
    }

    private static final class Changes {
        final NavigableMap<Long, Instant> waiting = new TreeMap<>();
        long planned;
    }

    /** The changes that wait for one kind of plan. Their times are Kafka's, so only the system's clock compares. */
    private static final class Wait {
        private final Cache<BoardKey, Changes> boards =
                Caffeine.newBuilder().maximumSize(MOST_BOARDS).build();
        private final Timer timer;

        Wait(String plan, MeterRegistry meters) {
            timer = Timer.builder("drumline.change.to.plan")
                    .description("From a change's arrival until a plan that includes it is stored")
                    .tag("plan", plan)
                    .serviceLevelObjectives(LongStream.of(25, 50, 100, 300, 1000, 1500, 3000, 10_000, 60_000)
                            .mapToObj(Duration::ofMillis)
                            .toArray(Duration[]::new))
                    .register(meters);
        }

        synchronized void begin(BoardKey board, long revision, Instant at) {
            Changes changes = boards.get(board, key -> new Changes());
            if (revision > changes.planned && changes.waiting.size() < MOST_WAITING) {
                changes.waiting.putIfAbsent(revision, at);
            }
        }

        synchronized void end(BoardKey board, long revision, boolean timed) {
            Changes changes = boards.get(board, key -> new Changes());
            changes.planned = revision;
            Map<Long, Instant> over = changes.waiting.headMap(revision, true);
            if (timed) {
                long now = System.currentTimeMillis();
                over.values().forEach(at -> timer.record(Duration.ofMillis(Math.max(0, now - at.toEpochMilli()))));
            }
            over.clear();
        }
    }
}
