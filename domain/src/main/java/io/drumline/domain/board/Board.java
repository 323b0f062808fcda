package io.drumline.domain.board;

import io.drumline.domain.event.Rank;
import io.drumline.domain.event.Stamp;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One pool of shared resources and the items that compete for them.
 *
 * @param items in the team's rank order, whatever order they were given in
 */
public record Board(BoardKey key, long revision, Settings settings, List<Item> items) {
    private static final Comparator<Item> BY_RANK = Comparator.comparing(
                    (Item item) -> item.priority().rank(), Comparator.nullsLast(Comparator.<Rank>naturalOrder()))
            .thenComparing(Item::firstSaid)
            .thenComparing(Item::key);

    public Board {
        items = items.stream().sorted(BY_RANK).toList();
    }

    /** The resources of the settings, then those that only events name, by their earliest event. */
    public List<Resource> resources() {
        Map<String, Stamp> unlisted = new HashMap<>();
        for (Item item : items) {
            for (Task task : item.tasks()) {
                unlisted.merge(task.resource(), task.assigned(), (a, b) -> a.compareTo(b) <= 0 ? a : b);
            }
        }
        settings.resources().forEach(resource -> unlisted.remove(resource.name()));
        Stream<Resource> added = unlisted.entrySet().stream()
                .sorted(Map.Entry.<String, Stamp>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(entry -> Resource.named(entry.getKey()));
        return Stream.concat(settings.resources().stream(), added).toList();
    }

    public Board with(Settings other) {
        return new Board(key, revision, other, items);
    }
}
