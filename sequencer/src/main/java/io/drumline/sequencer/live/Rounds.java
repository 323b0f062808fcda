package io.drumline.sequencer.live;

import io.drumline.domain.board.BoardKey;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Starts the planning of boards. */
interface Rounds {
    /**
     * Publishes the first plan of a board's newest revision; empty if that has its final plan, or the board is gone.
     *
     * @param dropped the board's round before, if a newer revision cut it short
     */
    Optional<Round> open(BoardKey key, @Nullable Round dropped);
}
