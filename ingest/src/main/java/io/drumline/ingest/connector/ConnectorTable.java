package io.drumline.ingest.connector;

import io.drumline.domain.board.BoardKey;
import io.drumline.ingest.store.Sql;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The connectors' rows. Runs in the caller's transaction. */
@Singleton
final class ConnectorTable {
    private final Sql sql;

    ConnectorTable(Sql sql) {
        this.sql = sql;
    }

    Optional<Connector> find(ConnectorKey key) {
        return where("board = ? and name = ?", key.board().value(), key.name()).stream()
                .findFirst();
    }

    Connector get(ConnectorKey key) {
        return find(key).orElseThrow(() -> unknown(key));
    }

    static NotFoundException unknown(ConnectorKey key) {
        return new NotFoundException("Board " + key.board() + " has no connector " + key.name()
                + ". GET /api/v1/boards/" + key.board() + "/connectors lists its connectors.");
    }

    List<Connector> of(BoardKey board) {
        return where("board = ?", board.value());
    }

    /** Stores the settings, and disowns a read that began with the old ones. */
    void put(ConnectorKey key, ConnectorSettings settings, String sealed, Instant now) {
        sql.update("""
                insert into connector (board, name, settings, sealed) values (?, ?, ?, ?)
                on conflict (board, name) do update set settings = excluded.settings, sealed = excluded.sealed,
                    lease = null, lease_ends = null, next_read = null, rest_until = null, error = null, error_at = null""", key.board().value(), key.name(), Json.write(settings), sealed);
        if (settings.url() != null) {
            set(key, "next_read = ?", now);
        }
    }

    void delete(ConnectorKey key) {
        sql.update(
                "delete from connector where board = ? and name = ?",
                key.board().value(),
                key.name());
    }

    /** @param assignments SQL, with a question mark for each value */
    void set(ConnectorKey key, String assignments, Object... values) {
        setIf(key, assignments, "true", values);
    }

    void setIf(ConnectorKey key, String assignments, String condition, Object... values) {
        sql.update(
                "update connector set " + assignments + " where " + condition + " and board = ? and name = ?",
                Stream.concat(Stream.of(values), Stream.of(key.board().value(), key.name()))
                        .toArray());
    }

    /** @param condition SQL, with a question mark for each value */
    List<Connector> where(String condition, Object... values) {
        List<Connector> found = new ArrayList<>();
        sql.query(
                "select * from connector where " + condition + " order by board, name",
                row -> found.add(new Connector(
                        ConnectorKey.of(row.getString("board"), row.getString("name")),
                        Json.read(row.getString("settings"), ConnectorSettings.class),
                        row.getString("sealed"),
                        Json.texts(row.getString("site")),
                        row.getLong("version"),
                        instant(row, "rest_until"))),
                values);
        return found;
    }

    static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }
}
