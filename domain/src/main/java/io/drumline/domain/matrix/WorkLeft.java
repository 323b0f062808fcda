package io.drumline.domain.matrix;

import static java.util.Objects.requireNonNull;

import io.drumline.domain.board.Item;
import io.drumline.domain.board.Settings;
import io.drumline.domain.board.Task;
import io.drumline.domain.calendar.Timeline;
import io.drumline.domain.event.Status;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an item's open tasks into its steps. */
final class WorkLeft {
    private final Settings settings;
    private final Map<String, Column> columns = new HashMap<>();
    private final Timeline timeline;
    private final Warnings warnings;

    WorkLeft(Settings settings, List<Column> columns, Timeline timeline, Warnings warnings) {
        this.settings = settings;
        this.timeline = timeline;
        this.warnings = warnings;
        columns.forEach(column -> this.columns.put(column.name(), column));
    }

    /** Along the item's route. Resources that the route leaves out follow it, in the board's order. */
    List<Step> stepsOf(Item item) {
        Map<Column, List<Task>> cells =
                new TreeMap<>(alongRoute(item.constraints().route()));
        for (Task task : item.tasks()) {
            if (task.isOpen() && (estimateOf(task) > 0 || Objects.requireNonNullElse(task.remaining(), 0L) > 0)) {
                cells.computeIfAbsent(requireNonNull(columns.get(task.resource())), column -> new ArrayList<>())
                        .add(task);
            }
        }
        List<Step> steps = new ArrayList<>();
        cells.forEach((column, tasks) -> {
            List<Work> work = new ArrayList<>();
            boolean inProgress = false;
            for (Task task : tasks) {
                Instant started = steps.isEmpty() && work.isEmpty()
                        ? startOfFirst(item, task)
                        : task.progress().startedAt();
                inProgress |= started != null;
                work.add(Work.of(left(item, task, started, column), task.estimate(), estimateOf(task)));
            }
            if (column.name().equals(Task.UNASSIGNED)) {
                warnings.add(Warnings.Kind.UNASSIGNED, item.key());
            }
            steps.add(Step.of(column, inProgress, work));
        });
        return steps;
    }

    /** An item in progress with no task in progress is on its first open task, since the one before it was done. */
    private static @Nullable Instant startOfFirst(Item item, Task first) {
        if (item.progress().status() != Status.DOING
                || item.tasks().stream().anyMatch(task -> task.progress().status() == Status.DOING)) {
            return first.progress().startedAt();
        }
        return Stream.concat(
                        Stream.of(item.progress().startedAt()),
                        item.tasks().stream().map(task -> task.progress().finishedAt()))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private long left(Item item, Task task, @Nullable Instant started, Column column) {
        long estimate = estimateOf(task);
        long left;
        if (started != null && task.isUnlogged()) {
            left = estimate - column.workBetween(Math.min(0, timeline.minuteOf(started)), 0);
        } else if (task.remaining() != null) {
            left = task.remaining();
        } else {
            left = estimate - Objects.requireNonNullElse(task.spent(), 0L);
        }
        if (left > 0) {
            return left;
        }
        warnings.add(Warnings.Kind.OVERRUN, item.key() + " on " + column.name());
        return Math.max(1, (estimate + 5) / 10);
    }

    private long estimateOf(Task task) {
        return task.estimate().minutesAt(settings.hoursPerPoint());
    }

    private static Comparator<Column> alongRoute(List<String> route) {
        return Comparator.comparingInt((Column column) -> {
                    int place = route.indexOf(column.name());
                    return place < 0 ? route.size() : place;
                })
                .thenComparingInt(Column::index);
    }
}
