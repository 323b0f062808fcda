package io.drumline.ingest.store;

import io.drumline.domain.board.BoardKey;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.Optional;

@Singleton
class BoardRows implements PanacheRepositoryBase<BoardRow, String> {
    /** Waits for every other writer of the board, on any process. */
    Optional<BoardRow> lock(BoardKey key) {
        return findByIdOptional(key.value(), LockModeType.PESSIMISTIC_WRITE);
    }

    /** A key that was never used gets a tombstone, so that there is a row to lock. */
    BoardRow lockOrAdd(BoardKey key) {
        return lock(key).orElseGet(() -> {
            getEntityManager()
                    .createNativeQuery("insert into board (key) values (?1) on conflict do nothing")
                    .setParameter(1, key.value())
                    .executeUpdate();
            return lock(key).orElseThrow();
        });
    }
}
