package io.drumline.ingest.connector;

import io.drumline.ingest.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** The right to read a connector's tracker, which one thread of one process has at a time. */
@Singleton
final class Leases {
    /** Longer than a page takes with its retries. After a crash, the next read waits this long at most. */
    private static final Duration SILENCE = Duration.ofMinutes(5);

    /** @param connector as it was when the read began */
    record Lease(UUID id, Connector connector) {
        ConnectorKey key() {
            return connector.key();
        }
    }

    /** The connector was changed or deleted, or another process has taken over. */
    static final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final ConnectorTable connectors;
    private final Clock clock;

    Leases(ConnectorTable connectors, Clock clock) {
        this.connectors = connectors;
        this.clock = clock;
    }

    /** Empty while another read runs, or with {@code onlyIfDue} if one has just run. */
    Optional<Lease> take(ConnectorKey key, boolean onlyIfDue) {
        UUID id = UUID.randomUUID();
        Instant now = clock.instant();
        return Transactions.call(() -> {
            connectors.setIf(
                    key,
                    "lease = ?, lease_ends = ?",
                    "(lease is null or lease_ends < ?) and (next_read <= ? or not ?)",
                    id,
                    now.plus(SILENCE),
                    now,
                    now,
                    onlyIfDue);
            return connectors.where("lease = ?", id).stream().findFirst().map(connector -> new Lease(id, connector));
        });
    }

    /** Runs in the caller's transaction. Throws {@link Lost}. */
    void renew(Lease lease) {
        connectors.setIf(
                lease.key(), "lease_ends = ?", "lease = ?", clock.instant().plus(SILENCE), lease.id());
        if (connectors.where("lease = ?", lease.id()).isEmpty()) {
            throw new Lost();
        }
    }

    void release(Lease lease) {
        Transactions.run(
                () -> connectors.setIf(lease.key(), "lease = null, lease_ends = null", "lease = ?", lease.id()));
    }
}
