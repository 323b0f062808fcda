package io.drumline.sequencer.planning;

import io.drumline.domain.board.Board;
import jakarta.inject.Singleton;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Work on large boards takes turns, since planning one at the limits needs about half of the service's heap. */
@Singleton
public final class LargeBoards {
    private static final int MANY_TASKS = 30_000;

    private final Lock turn = new ReentrantLock(true);

    /** Any other board's work runs at once. */
    public <T> T inTurn(Board board, Supplier<T> work) {
        if (board.openItems().stream()
                        .mapToInt(item -> Math.max(1, item.tasks().size()))
                        .sum()
                < MANY_TASKS) {
            return work.get();
        }
        turn.lock();
        try {
            return work.get();
        } finally {
            turn.unlock();
        }
    }
}
