package io.drumline.domain.fold;

import io.drumline.domain.board.Item;
import io.drumline.domain.event.Event;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Folds events into items. The result depends on the set of events alone, not on their arrival. */
public final class Fold {
    private Fold() {}

    /** The items that these events leave, in no stated order. */
    public static List<Item> items(Collection<Event> events) {
        Map<String, List<Event>> byItem = new LinkedHashMap<>();
        for (Event event : events) {
            byItem.computeIfAbsent(event.item(), key -> new ArrayList<>()).add(event);
        }
        return byItem.values().stream().flatMap(ofOne -> item(ofOne).stream()).toList();
    }

    /** The item that events about one item leave; empty if it is deleted. */
    public static Optional<Item> item(Collection<Event> events) {
        return ItemFold.of(events).item();
    }

    /**
     * Those of one item's events that still matter, in the order in which they count. They give the same item as all
     * of them, and go on doing so with any events that count after the last one. An event that counts before the last
     * one must be folded with the full set, since it may bring an overwritten one back into play.
     */
    public static List<Event> essential(Collection<Event> events) {
        return ItemFold.of(events).sources();
    }
}
