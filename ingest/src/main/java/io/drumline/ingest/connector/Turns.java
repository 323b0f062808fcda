package io.drumline.ingest.connector;

import io.drumline.domain.board.BoardKey;
import io.drumline.ingest.store.BoardStore;
import io.drumline.ingest.store.Transactions;
import jakarta.inject.Singleton;
import jakarta.ws.rs.ServiceUnavailableException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lets the connectors of one board take turns, across processes, each turn being a transaction. */
@Singleton
final class Turns {
    private static final long PATIENCE_SECONDS = 15;

    /** A turn needs a second connection, so those who wait must not hold one: they could use up the pool. */
    private final List<Lock> doors =
            Stream.<Lock>generate(() -> new ReentrantLock(true)).limit(6).toList();

    private final BoardStore store;

    Turns(BoardStore store) {
        this.store = store;
    }

    <T> T take(BoardKey board, Supplier<T> work) {
        Lock door = doors.get(Math.floorMod(board.value().hashCode(), doors.size()));
        enter(door);
        try {
            return Transactions.call(() -> {
                store.lockConnectors(board);
                return work.get();
            });
        } finally {
            door.unlock();
        }
    }

    private static void enter(Lock door) {
        try {
            if (door.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new ServiceUnavailableException(
                "The board's connectors are busy. Send it again in a moment.", PATIENCE_SECONDS);
    }
}
