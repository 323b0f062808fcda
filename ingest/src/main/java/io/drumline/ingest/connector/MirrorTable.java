package io.drumline.ingest.connector;

import io.drumline.ingest.store.Sql;
import io.drumline.ingest.tracker.WantedItem;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The mirrors' rows, and what each board was last told. Runs in the caller's transaction. */
@Singleton
final class MirrorTable {
    private final Sql sql;

    MirrorTable(Sql sql) {
        this.sql = sql;
    }

    /** The mirror, ready for its next version. */
    Mirror load(Connector connector) {
        return new Mirror(
                entries(connector.key(), "true"),
                connector.version() + 1,
                connector.settings().url() != null);
    }

    List<Entry> stale(ConnectorKey key) {
        return entries(key, "stale");
    }

    void save(ConnectorKey key, Mirror mirror) {
        sql.insert(
                """
                insert into connector_issue (board, connector, id, presence, stale, entry)
                select ?, c, i, p, s::boolean, e from unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::text[]) as t(c, i, p, s, e)
                on conflict (board, connector, id)
                do update set presence = excluded.presence, stale = excluded.stale, entry = excluded.entry""",
                key.board(),
                mirror.changed().stream()
                        .map(entry -> List.of(
                                key.name(),
                                entry.id(),
                                entry.presence().name(),
                                String.valueOf(entry.stale()),
                                Json.write(entry))));
    }

    /** The connector's items as the board has them, each with its key there and its issue's id. */
    List<WantedItem> items(ConnectorKey key) {
        List<WantedItem> items = new ArrayList<>();
        sql.query(
                "select state from connector_item where board = ? and connector = ?",
                row -> items.add(Json.read(row.getString(1), WantedItem.class)),
                key.board().value(),
                key.name());
        return items;
    }

    /** The keys of the items that the board's other connectors own. */
    Set<String> othersItems(ConnectorKey key) {
        Set<String> keys = new HashSet<>();
        sql.query(
                "select item from connector_item where board = ? and connector <> ?",
                row -> keys.add(row.getString(1)),
                key.board().value(),
                key.name());
        return keys;
    }

    void saveItems(ConnectorKey key, List<WantedItem> before, List<WantedItem> after) {
        Set<WantedItem> old = Set.copyOf(before);
        Set<WantedItem> kept = Set.copyOf(after);
        sql.update(
                "delete from connector_item where board = ? and item = any(?)",
                key.board().value(),
                before.stream()
                        .filter(item -> !kept.contains(item))
                        .map(WantedItem::key)
                        .toList());
        sql.insert(
                "insert into connector_item (board, item, connector, state) select ?, * from unnest(?::text[], ?::text[], ?::text[])",
                key.board(),
                after.stream()
                        .filter(item -> !old.contains(item))
                        .map(item -> List.of(item.key(), key.name(), Json.write(item))));
    }

    private List<Entry> entries(ConnectorKey key, String condition) {
        List<Entry> entries = new ArrayList<>();
        sql.query(
                "select entry from connector_issue where board = ? and connector = ? and " + condition,
                row -> entries.add(Json.read(row.getString(1), Entry.class)),
                key.board().value(),
                key.name());
        return entries;
    }
}
