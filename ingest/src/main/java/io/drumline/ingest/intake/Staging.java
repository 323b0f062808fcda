package io.drumline.ingest.intake;

import io.drumline.domain.BadInput;
import io.drumline.domain.board.BoardKey;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;

/** Holds, in parts, the writes that are too large for a Kafka record. Runs in the caller's transaction. */
@Singleton
final class Staging {
    private final EntityManager entities;
    private final Clock clock;

    Staging(EntityManager entities, Clock clock) {
        this.entities = entities;
        this.clock = clock;
    }

    UUID put(BoardKey board, Iterator<Envelope> parts) {
        Instant now = clock.instant();
        UUID id = UUID.randomUUID();
        for (int part = 0; parts.hasNext(); part++) {
            update(
                    "insert into staged_write (id, part, board, staged_at, body) values (?1, ?2, ?3, ?4, ?5)",
                    id,
                    part,
                    board.value(),
                    now,
                    parts.next().bytes());
        }
        return id;
    }

    List<byte[]> parts(BoardKey board, UUID id) {
        List<?> parts = entities.createNativeQuery(
                        "select body from staged_write where id = ?1 and board = ?2 order by part", byte[].class)
                .setParameter(1, id)
                .setParameter(2, board.value())
                .getResultList();
        if (parts.isEmpty()) {
            throw new BadInput("the record points to write " + id + ", which this database does not hold."
                    + " Send the events or the file again.");
        }
        return parts.stream().map(byte[].class::cast).toList();
    }

    /** Keeps a write for as long as a dead letter points to it. */
    void hold(BoardKey board, UUID id) {
        update("update staged_write set held = true where id = ?1 and board = ?2", id, board.value());
    }

    void remove(BoardKey board, UUID id) {
        update("delete from staged_write where id = ?1 and board = ?2", id, board.value());
    }

    private void update(String sql, Object... parameters) {
        var query = entities.createNativeQuery(sql);
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, parameters[i]);
        }
        query.executeUpdate();
    }
}
