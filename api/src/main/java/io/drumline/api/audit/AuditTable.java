package io.drumline.api.audit;

import io.drumline.api.audit.AuditEntry.Actor;
import io.drumline.domain.audit.Deed;
import io.drumline.domain.board.BoardKey;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The entries in PostgreSQL. Nothing changes or removes one. */
@Singleton
final class AuditTable {
    private final DataSource database;

    AuditTable(DataSource database) {
        this.database = database;
    }

    void add(Instant at, Actor actor, Deed deed) throws SQLException {
        try (Connection connection = database.getConnection();
                PreparedStatement insert = connection.prepareStatement("""
                        insert into audit_entry (at, actor_kind, token_id, actor_name, action, boards, summary)
                        values (?, ?, ?, ?, ?, ?, ?)
                        """)) {
            insert.setObject(1, at.truncatedTo(ChronoUnit.MILLIS).atOffset(ZoneOffset.UTC));
            insert.setString(2, actor.kind());
            insert.setObject(3, actor.tokenId(), Types.BIGINT);
            insert.setString(4, actor.name());
            insert.setString(5, deed.kind().label());
            insert.setObject(6, deed.boards().stream().map(BoardKey::value).toArray(String[]::new));
            insert.setString(7, deed.summary());
            insert.execute();
        }
    }

    /**
     * Newest first.
     *
     * @param within the only boards that an entry may concern; null for no such limit
     */
    List<AuditEntry> page(@Nullable BoardKey board, @Nullable List<String> within, long before, int size) {
        List<String[]> lists = new ArrayList<>();
        StringBuilder sql = new StringBuilder("select * from audit_entry where id < ?");
        if (board != null) {
            sql.append(" and boards @> ?::text[]");
            lists.add(new String[] {board.value()});
        }
        if (within != null) {
            sql.append(" and boards <> '{}' and boards <@ ?::text[]");
            lists.add(within.toArray(String[]::new));
        }
        try (Connection connection = database.getConnection();
                PreparedStatement query = connection.prepareStatement(sql + " order by id desc limit ?")) {
            int parameter = 1;
            query.setLong(parameter++, before);
            for (String[] list : lists) {
                query.setObject(parameter++, list);
            }
            query.setInt(parameter, size);
            try (ResultSet rows = query.executeQuery()) {
                List<AuditEntry> entries = new ArrayList<>();
                while (rows.next()) {
                    entries.add(entryOf(rows));
                }
                return entries;
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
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
