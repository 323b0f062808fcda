package io.drumline.ingest.tracker;

import io.drumline.domain.event.Changes;
import io.drumline.domain.event.Field;
import io.drumline.domain.event.Status;
import org.jspecify.annotations.Nullable;

/**
 * A task as its tracker has it. Durations are minutes.
 *
 * @param key the permanent id of the sub-task, or of the item's issue for its own hours
 */
public record WantedTask(
        String key,
        String resource,
        @Nullable Long estimate,
        @Nullable Double points,
        @Nullable Long remaining,
        @Nullable Long spent,
        Status status) {

    Changes changes() {
        return Changes.NONE
                .with(Field.ESTIMATE, estimate)
                .with(Field.POINTS, points)
                .with(Field.REMAINING, remaining)
                .with(Field.SPENT, spent)
                .with(Field.STATUS, status);
    }
}
