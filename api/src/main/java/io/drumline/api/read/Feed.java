package io.drumline.api.read;

import io.drumline.domain.board.BoardKey;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.port.BoardSummary;
import io.drumline.domain.port.Boards;
import io.drumline.domain.port.Plans;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** One client's place in a board's plans. It holds no queue: what the client has not had yet stays in the database. */
final class Feed {
    private static final int BATCH = 20;

    private final Boards boards;
    private final Plans plans;
    private final BoardSummary board;
    private volatile long position;
    private volatile long toldOfGap;

    /**
     * The plans to send next; none, if the board is gone.
     *
     * @param gap the position up to which retention has removed plans that the client never had, or 0
     */
    record News(List<Headline> headlines, long gap, boolean boardGone) {
        static final News NONE = new News(List.of(), 0, false);
        static final News GONE = new News(List.of(), 0, true);
    }

    private Feed(Boards boards, Plans plans, BoardSummary board, long position) {
        this.boards = boards;
        this.plans = plans;
        this.board = board;
        this.position = position;
    }

    /** Starts after {@code lastSeen}, or with the newest plan if that is absent or past every plan there is. */
    static Feed open(Boards boards, Plans plans, BoardKey key, OptionalLong lastSeen) {
        BoardSummary board = boards.summary(key).orElseThrow(() -> Missing.board(key));
        long newest = plans.headline(key).map(Headline::position).orElse(0L);
        long start = lastSeen.isPresent() && lastSeen.getAsLong() <= newest ? lastSeen.getAsLong() : newest - 1;
        return new Feed(boards, plans, board, Math.max(start, 2 * board.firstRevision() - 1));
    }

    BoardKey key() {
        return board.key();
    }

    Optional<News> look() {
        List<Headline> headlines = plans.since(key(), position, BATCH);
        // Checked second, so that no plan of a new board with the same key slips through.
        if (boards.summary(key())
                .filter(now -> now.firstRevision() == board.firstRevision())
                .isEmpty()) {
            return Optional.of(News.GONE);
        }
        return headlines.isEmpty() ? Optional.empty() : Optional.of(new News(headlines, gapAmong(headlines), false));
    }

    /** Plans of consecutive revisions leave no room for a gap, so a client that keeps up costs no query. */
    private long gapAmong(List<Headline> headlines) {
        if (headlines.get(headlines.size() - 1).revision() - (position + 1) / 2 < headlines.size()) {
            return 0;
        }
        long pruned = plans.prunedThrough(key());
        return pruned > Math.max(position, toldOfGap) ? pruned : 0;
    }

    /** Apart from {@link #look}, whose find is dropped if a heartbeat comes first. */
    void pass(News news) {
        toldOfGap = Math.max(toldOfGap, news.gap());
        news.headlines().forEach(headline -> position = headline.position());
    }
}
