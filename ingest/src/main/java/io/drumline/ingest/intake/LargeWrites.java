package io.drumline.ingest.intake;

import io.drumline.domain.Daemons;
import io.drumline.domain.board.BoardKey;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Where large writes are folded, with all that follows them on their board, while the other boards go on. */
@Singleton
final class LargeWrites {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Daemons.named("drumline-large-writes"));
    private final Map<BoardKey, CompletableFuture<Void>> last = new HashMap<>();

    /** A board whose work failed stays here, so that nothing overtakes that work. */
    synchronized boolean holds(BoardKey board) {
        last.values().removeIf(work -> work.isDone() && !work.isCompletedExceptionally());
        return last.containsKey(board);
    }

    synchronized CompletableFuture<Void> add(BoardKey board, Runnable work) {
        CompletableFuture<Void> next = last.getOrDefault(board, CompletableFuture.completedFuture(null))
                .thenRunAsync(work, thread);
        last.put(board, next);
        return next;
    }

    @PreDestroy
    void close() {
        Daemons.stop(thread);
    }
}
