package io.drumline.ingest.store;

import io.drumline.domain.board.Item;
import io.drumline.domain.event.Event;
import io.drumline.domain.fold.Fold;
import java.util.List;
import java.util.Optional;

/**
 * An item, with the events that still matter for it.
 *
 * @param item empty if it is deleted or unknown
 */
record ItemState(List<Event> essential, Optional<Item> item) {
    static final ItemState UNKNOWN = new ItemState(List.of(), Optional.empty());

    static ItemState ofEssential(List<Event> essential) {
        return new ItemState(essential, Fold.item(essential));
    }

    /** Whether the essential events are enough to fold these; if not, the whole log is needed. */
    boolean precedes(List<Event> events) {
        if (essential.isEmpty()) {
            return true;
        }
        Event last = essential.get(essential.size() - 1);
        return events.stream().allMatch(event -> Event.ORDER.compare(last, event) <= 0);
    }
}
