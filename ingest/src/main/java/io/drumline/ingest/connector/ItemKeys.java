package io.drumline.ingest.connector;

import static java.util.Objects.requireNonNull;

import io.drumline.domain.board.Board;
import io.drumline.domain.event.Changes;
import io.drumline.domain.event.Event;
import io.drumline.domain.event.Field;
import io.drumline.ingest.json.Stamps;
import io.drumline.ingest.tracker.Issue;
import io.drumline.ingest.tracker.WantedItem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What an issue is called on the board. */
final class ItemKeys {
    private ItemKeys() {}

    /** An issue whose key another connector uses is called {@code NAME/KEY}, and stays so once that key is free. */
    static List<Issue> apart(List<Issue> issues, String connector, List<WantedItem> own, Set<String> others) {
        Set<String> ownKeys = own.stream().map(WantedItem::key).collect(Collectors.toSet());
        return issues.stream()
                .map(issue -> {
                    String longer = connector + "/" + issue.key();
                    return others.contains(issue.key()) || ownKeys.contains(longer)
                            ? issue.toBuilder().key(longer).build()
                            : issue;
                })
                .toList();
    }

    /** Gives renamed items what leads had set in Drumline under their old keys. */
    static List<Event> carriedOver(
            List<WantedItem> before, List<WantedItem> after, Supplier<Optional<Board>> board, Stamps stamps) {
        Map<String, String> keyNow = after.stream().collect(Collectors.toMap(WantedItem::id, WantedItem::key));
        Map<String, String> renamed = before.stream()
                .filter(item -> !keyNow.getOrDefault(item.id(), item.key()).equals(item.key()))
                .collect(Collectors.toMap(WantedItem::key, item -> keyNow.getOrDefault(item.id(), item.key())));
        if (renamed.isEmpty()) {
            return List.of();
        }
        return board.get().stream()
                .flatMap(found -> found.items().stream())
                .filter(item -> renamed.containsKey(item.key()))
                .map(item -> Event.ofItem(
                        stamps.next(),
                        requireNonNull(renamed.get(item.key())),
                        Changes.NONE
                                .with(Field.PINNED, item.priority().pinned())
                                .with(Field.WEIGHT, item.priority().weight())
                                .with(Field.NOT_BEFORE, item.constraints().notBefore())))
                .toList();
    }
}
