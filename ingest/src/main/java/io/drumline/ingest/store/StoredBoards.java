package io.drumline.ingest.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.board.Item;
import io.drumline.domain.event.Event;
import io.drumline.domain.fold.Fold;
import io.drumline.domain.port.BoardSummary;
import io.drumline.domain.port.Boards;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads boards. It remembers the last read of each, and fetches only the items that have changed since. */
@Singleton
final class StoredBoards implements Boards {
    private static final long REMEMBERED_TASKS = 300_000;

    private final BoardRows rows;
    private final Sql sql;
    private final Cache<BoardKey, Board> lastRead = Caffeine.newBuilder()
            .maximumWeight(REMEMBERED_TASKS)
            .<BoardKey, Board>weigher((key, board) -> 10 + board.size())
            .build();

    StoredBoards(BoardRows rows, Sql sql) {
        this.rows = rows;
        this.sql = sql;
    }

    @Override
    public List<BoardSummary> all() {
        return Transactions.call(() -> rows.list("live", true)).stream()
                .map(BoardRow::summary)
                .sorted(Comparator.comparing(summary -> summary.key().value()))
                .toList();
    }

    @Override
    public Optional<BoardSummary> summary(BoardKey key) {
        return Transactions.call(() -> rows.findByIdOptional(key.value()))
                .filter(BoardRow::isLive)
                .map(BoardRow::summary);
    }

    @Override
    public Optional<Board> read(BoardKey key) {
        Optional<Board> board = readSince(key, lastRead.getIfPresent(key));
        board.ifPresentOrElse(read -> lastRead.put(key, read), () -> lastRead.invalidate(key));
        return board;
    }

    private Optional<Board> readSince(BoardKey key, @Nullable Board known) {
        Map<String, Optional<Item>> changed = new HashMap<>();
        Optional<ItemTable.Head> found = Transactions.call(() -> new ItemTable(sql, key)
                .since(known == null ? 0 : known.revision(), (item, events) -> changed.put(item, Fold.item(events))));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        ItemTable.Head head = found.get();
        if (known != null && known.revision() >= head.revision()) {
            // A revision falls only when the database is restored from a backup.
            return known.revision() == head.revision() ? Optional.of(known) : readSince(key, null);
        }
        Board before = known != null && known.revision() >= head.firstRevision()
                ? known
                : new Board(key, 0, head.settings(), List.of());
        return Optional.of(before.after(head.revision(), head.settings(), changed));
    }

    @Override
    public Optional<String> export(BoardKey key) {
        List<Event> events = new ArrayList<>();
        Optional<ItemTable.Head> head = Transactions.call(
                () -> new ItemTable(sql, key).since(0, (item, essential) -> events.addAll(essential)));
        events.sort(Event.ORDER);
        return head.map(found -> StoredJson.board(found.settings(), events));
    }

    @Override
    public OptionalLong revisionWith(BoardKey key, String text) {
        Receipt receipt = Receipt.parse(key, text);
        if (receipt instanceof Receipt.OfRecord written) {
            return Transactions.call(() -> new Positions(sql, key).revisionWith(written.offset()));
        }
        return OptionalLong.of(((Receipt.OfRevision) receipt).revision());
    }
}
