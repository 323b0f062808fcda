package io.drumline.domain.rank;

import io.drumline.domain.board.BoardKey;
import org.jspecify.annotations.Nullable;

/**
 * A connector, as far as write-back needs to know it.
 *
 * @param site the tracker's address, within which ids mean something; null if the connector only takes webhooks
 * @param batch the most items that the tracker moves in one call
 */
public record RankTarget(
        BoardKey board,
        String connector,
        WriteBack mode,
        @Nullable String site,
        int batch) {}
