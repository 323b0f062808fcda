package io.drumline.api.writeback;

import com.fasterxml.jackson.annotation.JsonValue;
import io.drumline.domain.Labelled;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * How a write of ranks went.
 *
 * @param revision of the plan that was written; null for an undo
 * @param moved items that the tracker said it moved
 * @param left moves still needed, by the order that was read back
 * @param refused the first {@link #MOST_REFUSALS} items that the tracker would not move
 * @param message what went wrong and what to do; null if nothing did
 * @param receipt of the write that brings the order read back to the board
 */
public record WriteOutcome(
        Action action,
        State state,
        Instant at,
        @Schema(nullable = true) @Nullable Long revision,
        int moved,
        int left,
        List<Refusal> refused,
        @Schema(nullable = true) @Nullable String message,
        @Schema(nullable = true) @Nullable String receipt) {
    static final int MOST_REFUSALS = 100;

    @Schema(
            name = "WriteAction",
            enumeration = {"apply", "auto", "undo"})
    public enum Action implements Labelled {
        APPLY,
        AUTO,
        UNDO;

        @JsonValue
        public String json() {
            return label();
        }
    }

    @Schema(
            name = "WriteState",
            enumeration = {"writing", "done", "partial", "failed"})
    public enum State implements Labelled {
        WRITING,
        DONE,
        PARTIAL,
        FAILED;

        @JsonValue
        public String json() {
            return label();
        }
    }

    public record Refusal(String item, String reason) {}

    /** For a write that is stored as running while no process runs it. */
    WriteOutcome interrupted() {
        String why = "Drumline stopped during the write, so some moves may have been made. Try again, or undo.";
        return state == State.WRITING
                ? new WriteOutcome(action, State.FAILED, at, revision, moved, left, refused, why, null)
                : this;
    }
}
