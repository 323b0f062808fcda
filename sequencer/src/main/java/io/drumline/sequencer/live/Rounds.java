package io.drumline.sequencer.live;

import io.drumline.domain.board.BoardKey;
import java.util.List;
import java.util.Optional;

/** Starts the planning of boards. */
interface Rounds {
    /**
     * Publishes the first plan of a board's newest revision; empty if that has its final plan, or the board is gone.
     *
     * @param hint the best order of the board's round before, if a newer revision cut that short; else empty
     */
    Optional<Round> open(BoardKey key, List<String> hint);
}
