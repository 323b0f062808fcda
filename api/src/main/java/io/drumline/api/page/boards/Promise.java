package io.drumline.api.page.boards;

import io.drumline.domain.plan.Headline;
import java.util.Comparator;
import java.util.Objects;

/** A project's promised date, or a whole board's, and how it stands. */
record Promise(BoardCard board, Headline.Standing standing) {
    static final Comparator<Promise> WORST_FIRST = Comparator.comparing(
                    (Promise promise) -> promise.standing().signal())
            .thenComparingDouble(promise -> promise.standing().consumed())
            .reversed()
            .thenComparing(promise -> promise.standing().promisedAt());

    public String name() {
        return Objects.requireNonNullElse(standing.project(), board.name());
    }

    public String href() {
        return "/boards/" + board.key() + "/buffers";
    }

    public boolean overdue() {
        return standing.endsAt().isAfter(standing.promisedAt());
    }
}
