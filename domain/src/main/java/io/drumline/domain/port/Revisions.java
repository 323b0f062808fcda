package io.drumline.domain.port;

import io.drumline.domain.board.BoardKey;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Has a board planned again although none of its items changed. */
public interface Revisions {
    /**
     * Raises the board's revision and announces it. {@code alongside} is given the new revision and runs in the same
     * transaction, so that whoever reads that revision also reads what it stored.
     *
     * @return the write's receipt; empty if there is no such board
     */
    Optional<String> advance(BoardKey key, LongConsumer alongside);
}
