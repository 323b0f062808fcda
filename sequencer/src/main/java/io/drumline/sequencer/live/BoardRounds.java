package io.drumline.sequencer.live;

import io.drumline.domain.board.Board;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.port.BoardSummary;
import io.drumline.domain.port.Boards;
import io.drumline.sequencer.effort.Effort;
import io.drumline.sequencer.history.PlanHistory;
import io.drumline.sequencer.planning.Planning;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Plans stored boards, and stores and publishes their plans. */
@ApplicationScoped
class BoardRounds implements Rounds {
    private static final double LEAST_SHARE = 0.1;

    private final Boards boards;
    private final PlanHistory history;
    private final PlanPublisher publisher;
    private final Clock clock;
    private final SearchConfig config;

    BoardRounds(Boards boards, PlanHistory history, PlanPublisher publisher, Clock clock, SearchConfig config) {
        this.config = config;
        this.boards = boards;
        this.history = history;
        this.publisher = publisher;
        this.clock = clock;
    }

    @Override
    public Optional<Round> open(BoardKey key, @Nullable Round dropped) {
        Optional<BoardSummary> summary = boards.summary(key);
        history.forgetBefore(key, summary.map(BoardSummary::firstRevision).orElse(Long.MAX_VALUE));
        if (summary.isEmpty() || isSettled(summary.get(), history.headline(key))) {
            return Optional.empty();
        }
        return boards.read(key)
                .map(board ->
                        new BoardRound(board, dropped instanceof BoardRound last ? last.planning.best() : List.of()));
    }

    static boolean isSettled(BoardSummary board, Optional<Headline> newest) {
        return newest.filter(plan -> plan.isFinal() && plan.revision() >= board.revision())
                .isPresent();
    }

    private final class BoardRound implements Round {
        private final long revision;
        private final Planning planning;
        private final @Nullable Plan before;

        private final List<String> hint;

        BoardRound(Board board, List<String> hint) {
            this.hint = hint;
            revision = board.revision();
            before = history.before(board.key(), revision).orElse(null);
            // The order to keep is the last final one: trackers and webhooks never saw the others.
            Optional<Plan> settled =
                    before == null || before.isFinal() ? Optional.ofNullable(before) : history.newestFinal(board.key());
            planning = Planning.of(
                    board,
                    clock.instant().truncatedTo(ChronoUnit.MINUTES),
                    settled.map(Plan::order).orElse(List.of()));
            history.add(planning.first(), before).ifPresent(publisher::publish);
        }

        @Override
        public long revision() {
            return revision;
        }

        @Override
        public void search(double share, BooleanSupplier stop) {
            long nanos = (long) ((double) config.timeLimit().toNanos() * Math.max(LEAST_SHARE, share));
            planning.search(
                    Effort.of(Duration.ofNanos(nanos)).withSeed(revision).until(stop), hint);
        }

        @Override
        public void finish() {
            history.add(planning.finish(), before).ifPresent(publisher::publish);
        }
    }
}
