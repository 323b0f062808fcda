package io.drumline.ingest.intake;

import io.drumline.domain.board.Settings;
import io.drumline.domain.event.Event;
import java.util.List;

/**
 * What one record asks of a board.
 *
 * @param settings the board's settings once it is folded
 */
record Write(Settings settings, List<Event> events) {}
