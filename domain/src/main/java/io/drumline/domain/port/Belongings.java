package io.drumline.domain.port;

import io.drumline.domain.board.BoardKey;

/** What another module keeps for a board or a connector. It is dropped in the transaction that deletes its owner. */
public interface Belongings {
    void dropWith(BoardKey board);

    default void dropWith(BoardKey board, String connector) {}
}
