package io.drumline.domain.event;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One statement about an item, and perhaps about one of its tasks.
 *
 * @param task the tracker's own key of the task; without it, the item has one task on {@code resource}
 * @param deleted removes the task if one is named, else the item; {@code changes} are then not read
 */
public record Event(
        Stamp stamp,
        String item,
        @Nullable String task,
        @Nullable String resource,
        Changes changes,
        boolean deleted) {

    /** The order in which events count. Content settles equal stamps, so that arrival never does. */
    public static final Comparator<Event> ORDER =
            Comparator.comparing(Event::stamp).thenComparing(Event::toString);

    public static Event ofItem(Stamp stamp, String item, Changes changes) {
        return new Event(stamp, item, null, null, changes, false);
    }

    public static Event ofTask(Stamp stamp, String item, String resource, Changes changes) {
        return new Event(stamp, item, null, resource, changes, false);
    }

    public boolean namesTask() {
        return task != null || resource != null;
    }

    /** True too for an estimate that names no task: that is work without a resource. */
    public boolean isAboutTask() {
        return namesTask() || Field.OF_TASK.stream().anyMatch(changes::mentions);
    }

    public Event stamped(Stamp other) {
        return new Event(other, item, task, resource, changes, deleted);
    }
}
