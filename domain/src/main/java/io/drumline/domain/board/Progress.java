package io.drumline.domain.board;

import io.drumline.domain.event.Status;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A status, with the times at which the work began and ended, where they are known. */
public record Progress(
        Status status,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt) {
    public static final Progress TODO = new Progress(Status.TODO, null, null);

    /** The progress after a change to another status. */
    public Progress to(Status next, Instant at) {
        return switch (next) {
            case TODO -> TODO;
            case DOING -> new Progress(next, at, null);
            case DONE -> new Progress(next, startedAt, at);
        };
    }
}
