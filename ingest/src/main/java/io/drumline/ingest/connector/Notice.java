package io.drumline.ingest.connector;

import io.drumline.ingest.tracker.Issue;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;

/** One thing that a webhook says, of issues named by their permanent ids. */
public sealed interface Notice {
    /**
     * An issue was made or edited.
     *
     * @param over gives the issue from what was known of it, since a payload may leave fields out
     */
    record Changed(String id, Function<Optional<Issue>, Issue> over) implements Notice {}

    record Deleted(String id, Instant at) implements Notice {}

    /** Something changed that only a fresh read can tell. */
    record Touched(String id) implements Notice {}

    /** A "blocks" link was made, or removed. */
    record Linked(String blocker, String blocked, boolean present) implements Notice {}
}
