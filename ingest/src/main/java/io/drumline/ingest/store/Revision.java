package io.drumline.ingest.store;

import io.drumline.domain.board.BoardKey;

/** Where a board stands after a write. */
public record Revision(BoardKey board, long number, boolean deleted) {
    public String receipt() {
        return new Receipt.OfRevision(number).text(board);
    }
}
