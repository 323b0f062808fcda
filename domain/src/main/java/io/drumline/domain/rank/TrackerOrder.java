package io.drumline.domain.rank;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A connector's items, top first.
 *
 * @param receipt of the write that brings this order to the board; null if there was none
 */
public record TrackerOrder(List<Entry> entries, @Nullable String receipt) {
    /** The tracker's permanent id, and the item's key on the board, which may change. */
    public record Entry(String id, String item) {}

    public List<String> ids() {
        return entries.stream().map(Entry::id).toList();
    }

    /** The ids of those of the items that are this connector's, in the order given. */
    public List<String> idsOf(List<String> items) {
        Map<String, String> ids = new HashMap<>();
        entries.forEach(entry -> ids.put(entry.item(), entry.id()));
        return items.stream().map(ids::get).filter(Objects::nonNull).toList();
    }

    /** Gives the item of an id, or the id itself if it is not here. */
    public UnaryOperator<String> naming() {
        Map<String, String> items = new HashMap<>();
        entries.forEach(entry -> items.put(entry.id(), entry.item()));
        return id -> items.getOrDefault(id, id);
    }
}
