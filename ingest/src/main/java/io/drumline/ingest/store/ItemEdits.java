package io.drumline.ingest.store;

import io.drumline.domain.board.Item;
import io.drumline.domain.event.Event;
import io.drumline.domain.fold.Fold;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The items that one transaction touches, folded in memory until they are stored. */
final class ItemEdits {
    private final ItemTable table;
    private final EventLog log;
    private final Map<String, ItemState> stored = new HashMap<>();
    private final Map<String, ItemState> folded = new HashMap<>();
    private final Map<String, List<Event>> unlogged = new HashMap<>();
    private final Set<UUID> unloggedContents = new HashSet<>();
    private Tally tally;

    ItemEdits(ItemTable table, EventLog log, Tally tally) {
        this.table = table;
        this.log = log;
        this.tally = tally;
    }

    Tally tally() {
        return tally;
    }

    /** Folds all of the events, or none if {@code check} throws at the size that the board would have. */
    void fold(List<Arrived> arrived, Consumer<Tally> check) {
        Set<UUID> contents = new HashSet<>();
        Map<String, List<Event>> fresh = withoutRetries(arrived, contents);
        Map<String, ItemState> next = foldedWith(fresh);
        Tally nextTally = tally.after(
                next.keySet().stream()
                        .flatMap(item -> state(item).item().stream())
                        .toList(),
                next.values().stream().flatMap(state -> state.item().stream()).toList());
        check.accept(nextTally);

        tally = nextTally;
        folded.putAll(next);
        unloggedContents.addAll(contents);
        fresh.forEach((item, events) ->
                unlogged.computeIfAbsent(item, key -> new ArrayList<>()).addAll(events));
    }

    List<Item> all() {
        Set<String> keys = new TreeSet<>(table.liveKeys());
        keys.addAll(folded.keySet());
        load(keys);
        return keys.stream().flatMap(key -> state(key).item().stream()).toList();
    }

    Set<String> leftTheSame(List<Event> events, UnaryOperator<Item> look) {
        Map<String, List<Event>> byItem =
                events.stream().collect(Collectors.groupingBy(Event::item, HashMap::new, Collectors.toList()));
        load(byItem.keySet());
        byItem.keySet().removeIf(item -> state(item).essential().isEmpty());
        Map<String, ItemState> next = foldedWith(byItem);
        next.entrySet()
                .removeIf(item -> !item.getValue()
                        .item()
                        .map(look)
                        .equals(state(item.getKey()).item().map(look)));
        return next.keySet();
    }

    boolean anyChanged() {
        return folded.keySet().stream().anyMatch(this::changed);
    }

    void store(long revision) {
        log.append(unlogged.values().stream().flatMap(List::stream));
        table.store(folded.keySet().stream()
                .filter(item -> !state(item).equals(before(item)))
                .map(item -> new ItemTable.Row(item, state(item), changed(item) ? revision : 0)));
    }

    private Map<String, List<Event>> withoutRetries(List<Arrived> arrived, Set<UUID> contents) {
        Set<UUID> logged = log.known(
                arrived.stream().filter(Arrived::mayBeRetry).map(Arrived::event).toList());
        Map<String, List<Event>> fresh = new HashMap<>();
        for (Arrived one : arrived) {
            if (one.mayBeRetry()) {
                UUID content = EventLog.content(one.event());
                if (logged.contains(content) || unloggedContents.contains(content) || !contents.add(content)) {
                    continue;
                }
            }
            fresh.computeIfAbsent(one.event().item(), item -> new ArrayList<>()).add(one.event());
        }
        return fresh;
    }

    private void load(Set<String> items) {
        stored.putAll(table.of(
                items.stream().filter(item -> !stored.containsKey(item)).toList()));
    }

    private Map<String, ItemState> foldedWith(Map<String, List<Event>> fresh) {
        load(fresh.keySet());
        Set<String> late = fresh.keySet().stream()
                .filter(item -> !state(item).precedes(fresh.getOrDefault(item, List.of())))
                .collect(Collectors.toSet());
        Map<String, List<Event>> logged = log.of(late);

        Map<String, ItemState> next = new HashMap<>();
        fresh.forEach((item, events) -> {
            List<Event> all = new ArrayList<>(events);
            if (late.contains(item)) {
                all.addAll(logged.getOrDefault(item, List.of()));
                all.addAll(unlogged.getOrDefault(item, List.of()));
            } else {
                all.addAll(state(item).essential());
            }
            next.put(item, ItemState.ofEssential(Fold.essential(all)));
        });
        return next;
    }

    private boolean changed(String item) {
        return !state(item).item().equals(before(item).item());
    }

    private ItemState state(String item) {
        return folded.getOrDefault(item, before(item));
    }

    private ItemState before(String item) {
        return stored.getOrDefault(item, ItemState.UNKNOWN);
    }
}
