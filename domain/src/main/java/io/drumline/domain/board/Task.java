package io.drumline.domain.board;

import io.drumline.domain.event.Stamp;
import io.drumline.domain.event.Status;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A tracker's unit of estimate: one item, one resource. Durations are minutes.
 *
 * @param key the tracker's own key, if it has one
 * @param assigned the event that put it on its resource
 */
public record Task(
        @Nullable String key,
        String resource,
        Stamp assigned,
        Estimate estimate,
        @Nullable Long remaining,
        @Nullable Long spent,
        Progress progress) {

    /** The resource of work that names none. */
    public static final String UNASSIGNED = "Unassigned";

    public boolean isOpen() {
        return progress.status() != Status.DONE;
    }

    /** Its estimate or, without one, what is said to remain. */
    public long size(Settings settings) {
        long minutes = estimate.minutesAt(settings.hoursPerPoint());
        return minutes > 0 ? minutes : Objects.requireNonNullElse(remaining, 0L);
    }

    /** Nobody logged time or changed the remaining estimate, so the clock must tell how far the task has come. */
    public boolean isUnlogged() {
        return (spent == null || spent == 0) && (remaining == null || remaining.equals(estimate.minutes()));
    }
}
