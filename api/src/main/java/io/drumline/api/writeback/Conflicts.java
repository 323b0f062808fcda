package io.drumline.api.writeback;

import io.drumline.domain.BadInput;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.rank.RankTarget;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;

/** The answers for a write that cannot be made as things stand. */
final class Conflicts {
    private Conflicts() {}

    static WebApplicationException off(RankTarget target) {
        return conflict(name(target) + " has writeBack \"off\", so Drumline changes nothing in the tracker. PUT "
                + path(target) + " with \"writeBack\": \"manual\" to allow it.");
    }

    static WebApplicationException noAddress(RankTarget target) {
        return conflict(name(target) + " has no url, so it only takes webhooks. PUT " + path(target)
                + " with the tracker's url and a token to read and write its ranks.");
    }

    static WebApplicationException busy(RankTarget target) {
        return conflict(name(target) + " is already writing ranks. GET " + path(target)
                + "/write-back says when it has finished.");
    }

    static WebApplicationException nothingToUndo(RankTarget target) {
        return conflict(name(target) + " has no write to undo. Only the last write can be undone, and only once.");
    }

    static WebApplicationException noFinalPlan(BoardKey key, long revision) {
        return conflict("revision: the board " + BadInput.quote(key.value()) + " has no final plan of revision "
                + revision + ". Give the revision of a new preview, or leave it out to write the newest plan.");
    }

    private static String name(RankTarget target) {
        return "The connector " + BadInput.quote(target.connector());
    }

    private static String path(RankTarget target) {
        return "/api/v1/boards/" + target.board() + "/connectors/" + target.connector();
    }

    private static WebApplicationException conflict(String detail) {
        return new WebApplicationException(detail, Response.Status.CONFLICT);
    }
}
