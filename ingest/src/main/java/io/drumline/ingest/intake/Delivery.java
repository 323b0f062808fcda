package io.drumline.ingest.intake;

import io.drumline.domain.BadInput;
import io.drumline.domain.board.BoardKey;
import io.drumline.ingest.store.Basis;
import io.drumline.ingest.store.Offset;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** A record as Kafka handed it over, with its envelope or the reason why it has none. */
final class Delivery {
    private final ConsumerRecord<byte[], byte[]> record;
    private final @Nullable Envelope envelope;
    private final String fault;

    private Delivery(ConsumerRecord<byte[], byte[]> record, @Nullable Envelope envelope, String fault) {
        this.record = record;
        this.envelope = envelope;
        this.fault = fault;
    }

    static Delivery of(ConsumerRecord<byte[], byte[]> record) {
        try {
            return new Delivery(record, Faults.reading(() -> Envelope.parse(text(record.key()), record.value())), "");
        } catch (BadInput e) {
            return new Delivery(record, null, Faults.reason(e));
        }
    }

    static @Nullable String text(byte @Nullable [] bytes) {
        return bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
    }

    Delivery refused(String reason) {
        return new Delivery(record, null, reason);
    }

    ConsumerRecord<byte[], byte[]> record() {
        return record;
    }

    Offset offset() {
        return new Offset(record.partition(), record.offset(), record.timestamp());
    }

    /** The record's time, unless its producer's clock runs ahead or it has none. */
    long arrivalMillis(Clock clock) {
        long now = clock.millis();
        return record.timestamp() < 0 ? now : Math.min(now, record.timestamp());
    }

    Optional<Basis> basis() {
        return BasisHeader.in(record.headers());
    }

    /** The board that the value names, else the one that the key names. */
    Optional<BoardKey> board() {
        return envelope != null
                ? Optional.of(envelope.board())
                : Optional.ofNullable(text(record.key()))
                        .filter(BoardKey::isValid)
                        .map(BoardKey::new);
    }

    /** Throws {@link BadInput} if there is none. */
    Envelope envelope() {
        if (envelope == null) {
            throw new BadInput(fault);
        }
        return envelope;
    }

    Optional<UUID> staged() {
        return envelope == null ? Optional.empty() : envelope.staged();
    }

    String fault() {
        return fault;
    }
}
