package io.drumline.domain.forecast;

import static java.util.Objects.requireNonNull;

import io.drumline.domain.board.Board;
import io.drumline.domain.board.Task;
import io.drumline.domain.calendar.Timeline;
import io.drumline.domain.matrix.Column;
import io.drumline.domain.matrix.Matrix;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A finished task: what was estimated and what it took, in minutes.
 *
 * @param team the tasks of one team miss together
 */
public record Outcome(String team, long estimate, long actual) {
    /** No time, a minute, or a ratio beyond this is a slip in the bookkeeping, not a miss in the estimate. */
    private static final int BELIEVABLE = 50;

    /** A board's finished tasks that have an actual time, oldest first. Where none was logged, the clock tells it. */
    static List<Outcome> on(Matrix matrix) {
        Map<String, Column> columns = new HashMap<>();
        matrix.columns().forEach(column -> columns.put(column.name(), column));
        Board board = matrix.board();
        return board.items().stream()
                .flatMap(item -> item.tasks().stream())
                .filter(task -> !task.isOpen())
                .sorted(Comparator.comparing(
                        task -> requireNonNull(task.progress().finishedAt())))
                .map(task -> new Outcome(
                        board.key().value(),
                        task.estimate().minutesAt(board.settings().hoursPerPoint()),
                        actual(task, requireNonNull(columns.get(task.resource())), matrix.timeline())))
                .toList();
    }

    private static long actual(Task task, Column column, Timeline timeline) {
        if (task.spent() != null && task.spent() > 0) {
            return task.spent();
        }
        Instant started = task.progress().startedAt();
        Instant finished = task.progress().finishedAt();
        return started == null || finished == null
                ? 0
                : column.workBetween(timeline.minuteOf(started), timeline.minuteOf(finished));
    }

    boolean isBelievable() {
        return estimate > 0 && actual > 1 && actual <= BELIEVABLE * estimate && estimate <= BELIEVABLE * actual;
    }
}
