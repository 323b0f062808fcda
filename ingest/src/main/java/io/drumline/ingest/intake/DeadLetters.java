package io.drumline.ingest.intake;

import io.drumline.domain.board.BoardKey;
import io.drumline.domain.port.Reach;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hibernate.query.NativeQuery;

/** The table of dead letters, of which a request finds only those within its reach. Runs in the caller's transaction. */
@Singleton
class DeadLetters implements PanacheRepository<DeadLetter> {
    private final Reach reach;

    DeadLetters(Reach reach) {
        this.reach = reach;
    }

    /** A record that is delivered again is stored once. */
    void add(Delivery delivery, long arrivalNanos, String reason) {
        NativeQuery<?> insert = getEntityManager().createNativeQuery("""
                        insert into dead_letter (kafka_partition, kafka_offset, kafka_millis, arrival_nanos, board,
                            record_key, record_value, reason)
                        values (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8) on conflict do nothing""").unwrap(NativeQuery.class);
        insert.setParameter(1, delivery.offset().partition())
                .setParameter(2, delivery.offset().offset())
                .setParameter(3, delivery.offset().millis())
                .setParameter(4, arrivalNanos)
                .setParameter(5, delivery.board().map(BoardKey::value).orElse(null), String.class)
                .setParameter(6, delivery.record().key(), byte[].class)
                .setParameter(7, delivery.record().value(), byte[].class)
                .setParameter(8, reason)
                .executeUpdate();
    }

    /** Newest first. */
    List<DeadLetter.Listed> page(Optional<BoardKey> board, long before, int limit) {
        Sort newestFirst = Sort.descending("id");
        if (board.isPresent() && !reach.includes(board.get())) {
            return List.of();
        }
        Optional<Set<BoardKey>> only = board.map(Set::of).or(reach::limit);
        var query = only.isPresent()
                ? find(
                        "settled = false and id < ?1 and board in ?2",
                        newestFirst,
                        before,
                        only.get().stream().map(BoardKey::value).toList())
                : find("settled = false and id < ?1", newestFirst, before);
        return query.range(0, limit - 1).list().stream()
                .map(letter -> letter.listed(false))
                .toList();
    }

    DeadLetter open(long id, LockModeType lock) {
        return findByIdOptional(id, lock)
                .filter(letter -> letter.isOpen() && letter.isWithin(reach))
                .orElseThrow(() -> new NotFoundException("There is no dead letter " + id
                        + ". It may have been replayed or discarded; GET /api/v1/dead-letters lists the others."));
    }
}
