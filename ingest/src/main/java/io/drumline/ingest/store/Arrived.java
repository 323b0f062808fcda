package io.drumline.ingest.store;

import io.drumline.domain.event.Event;

/**
 * An event on its way into a board.
 *
 * @param mayBeRetry its sender gave it an id but no time, so the same id and content may be there with another time
 */
public record Arrived(Event event, boolean mayBeRetry) {}
