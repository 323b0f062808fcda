package io.drumline.domain.port;

import io.drumline.domain.board.BoardKey;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.plan.Plan;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** Reads the stored plans. A revision has one plan: its first, until its final one replaces that. */
public interface Plans {
    /** A plan's JSON. */
    interface Document {
        /** Leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    Optional<Plan> newest(BoardKey key);

    Optional<Plan> at(BoardKey key, long revision);

    /** The same plan for passing on, without the cost of reading it. */
    Optional<Document> document(BoardKey key, long revision);

    Optional<Headline> headline(BoardKey key);

    /** The newest headline of every board that has a plan. */
    List<Headline> headlines();

    /** Plans of revisions below {@code before}, newest first. */
    List<Headline> history(BoardKey key, long before, int limit);

    /** Plans past a {@link Headline#position()}, oldest first. */
    List<Headline> since(BoardKey key, long position, int limit);

    /** The position of the latest plan that retention has removed; 0 if it has removed none. */
    long prunedThrough(BoardKey key);
}
