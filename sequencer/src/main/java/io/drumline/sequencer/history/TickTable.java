package io.drumline.sequencer.history;

import io.drumline.domain.board.BoardKey;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When the clock next gives each board a revision. */
@ApplicationScoped
@Transactional
class TickTable {
    /** A claim that brings no plan, as its process died, lapses. */
    private static final Duration CLAIM = Duration.ofMinutes(5);

    private final EntityManager database;

    TickTable(EntityManager database) {
        this.database = database;
    }

    /** Null for never. */
    void set(BoardKey key, @Nullable Instant dueAt) {
        if (dueAt == null) {
            database.createNativeQuery("delete from tick where board = ?1")
                    .setParameter(1, key.value())
                    .executeUpdate();
            return;
        }
        database.createNativeQuery(
                        "insert into tick values (?1, ?2) on conflict (board) do update set due_at = excluded.due_at")
                .setParameter(1, key.value())
                .setParameter(2, dueAt)
                .executeUpdate();
    }

    List<BoardKey> claim(Instant now) {
        List<?> boards = database.createNativeQuery("update tick set due_at = ?2 where due_at <= ?1 returning board")
                .setParameter(1, now)
                .setParameter(2, now.plus(CLAIM))
                .getResultList();
        return boards.stream().map(board -> new BoardKey(board.toString())).toList();
    }
}
