package io.drumline.domain.board;

import io.drumline.domain.event.Moment;
import io.drumline.domain.event.Rank;
import io.drumline.domain.event.Stamp;
import io.drumline.domain.event.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What gets ranked: a story, an epic, a small project.
 *
 * @param firstSaid the earliest event about it, which orders the items that have no rank
 * @param progress the status said of the item as a whole
 * @param tasks by their earliest event
 */
public record Item(
        String key,
        Stamp firstSaid,
        Description description,
        Priority priority,
        Constraints constraints,
        Progress progress,
        List<Task> tasks) {

    public record Description(
            @Nullable String title,
            @Nullable String url,
            @Nullable String project) {}

    public record Priority(
            @Nullable Rank rank,
            boolean pinned,
            double weight,
            @Nullable Moment due) {}

    /**
     * What holds it back.
     *
     * @param after keys of the items that must end first
     * @param route the order of its resources; empty for the board's
     */
    public record Constraints(@Nullable Moment notBefore, List<String> after, List<String> route) {}

    public Item {
        tasks = List.copyOf(tasks);
    }

    public boolean isOpen() {
        if (tasks.isEmpty()) {
            return progress.status() != Status.DONE;
        }
        return tasks.stream().anyMatch(Task::isOpen);
    }

    public boolean isStarted() {
        return progress.status() == Status.DOING
                || tasks.stream().anyMatch(task -> task.progress().status() != Status.TODO);
    }
}
