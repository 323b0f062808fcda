package io.drumline.domain.port;

import io.drumline.domain.board.BoardKey;
import java.util.OptionalLong;

/** Keeps plans from retention until they have been read. */
public interface PlanHolds {
    /** The earliest revision whose plan is still needed, as are all later ones. */
    OptionalLong neededFrom(BoardKey board);
}
