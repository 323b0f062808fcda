package io.drumline.api.audit;

import io.drumline.api.audit.AuditEntry.Actor;
import io.drumline.api.sql.Rows;
import io.drumline.domain.audit.Deed;
import io.drumline.domain.board.BoardKey;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries in PostgreSQL. Nothing changes or removes one. */
@Singleton
final class AuditTable {
    private final Rows rows;

    AuditTable(Rows rows) {
        this.rows = rows;
    }

    void add(Instant at, Actor actor, Deed deed) {
        rows.change(
                """
                insert into audit_entry (at, actor_kind, token_id, actor_name, action, boards, summary)
                values (?, ?, ?, ?, ?, ?, ?)
                """,
                at,
                actor.kind(),
                actor.tokenId(),
                actor.name(),
                deed.kind().label(),
                deed.boards().stream().map(BoardKey::value).toList(),
                deed.summary());
    }

    /**
     * Newest first.
     *
     * @param within the only boards that an entry may concern; null for no such limit
     */
    List<AuditEntry> page(@Nullable BoardKey board, @Nullable List<String> within, long before, int size) {
        List<Object> values = new ArrayList<>(List.of(before));
        StringBuilder sql = new StringBuilder("select * from audit_entry where id < ?");
        if (board != null) {
            sql.append(" and boards @> ?::text[]");
            values.add(List.of(board.value()));
        }
        if (within != null) {
            sql.append(" and boards <> '{}' and boards <@ ?::text[]");
            values.add(within);
        }
        values.add(size);
        return rows.all(sql + " order by id desc limit ?", AuditTable::entryOf, values.toArray());
    }

    private static AuditEntry entryOf(ResultSet row) throws SQLException {
        return new AuditEntry(
                row.getLong("id"),
                row.getObject("at", OffsetDateTime.class).toInstant(),
                new Actor(
                        row.getString("actor_kind"),
                        row.getObject("token_id", Long.class),
                        row.getString("actor_name")),
                row.getString("action"),
                List.of((String[]) row.getArray("boards").getArray()),
                row.getString("summary"));
    }
}
