package io.drumline.api.watch;

import io.drumline.domain.board.BoardKey;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Tells those who wait on a board to look again. What they look at is the database, so a lost ring costs only time. */
@Singleton
final class PlanListeners {
    private final Map<String, Set<Runnable>> listeners = new ConcurrentHashMap<>();

    private final List<Consumer<String>> everywhere = new CopyOnWriteArrayList<>();

    void addForEveryBoard(Consumer<String> listener) {
        everywhere.add(listener);
    }

    void add(BoardKey board, Runnable listener) {
        listeners.compute(board.value(), (key, present) -> {
            Set<Runnable> all = present == null ? ConcurrentHashMap.newKeySet() : present;
            all.add(listener);
            return all;
        });
    }

    void remove(BoardKey board, Runnable listener) {
        listeners.computeIfPresent(board.value(), (key, all) -> {
            all.remove(listener);
            return all.isEmpty() ? null : all;
        });
    }

    void ring(String board) {
        everywhere.forEach(listener -> listener.accept(board));
        listeners.getOrDefault(board, Set.of()).forEach(Runnable::run);
    }

    void ringAll() {
        listeners.keySet().forEach(this::ring);
    }
}
