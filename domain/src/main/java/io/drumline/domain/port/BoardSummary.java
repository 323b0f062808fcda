package io.drumline.domain.port;

import io.drumline.domain.board.BoardKey;
import org.jspecify.annotations.Nullable;

/**
 * A board without its items. Revisions never repeat for a key, even if its board is deleted and made again.
 *
 * @param firstRevision plans of earlier revisions belong to a deleted board of the same key
 */
public record BoardSummary(BoardKey key, @Nullable String name, long firstRevision, long revision) {}
