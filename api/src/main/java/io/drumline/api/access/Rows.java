package io.drumline.api.access;

import io.drumline.domain.Labelled;
import jakarta.inject.Singleton;
import java.sql.Array;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Runs the statements on tokens and sessions, each in a transaction of its own. */
@Singleton
final class Rows {
    interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final DataSource database;

    Rows(DataSource database) {
        this.database = database;
    }

    void change(String sql, @Nullable Object... parameters) {
        read(sql, row -> row, parameters);
    }

    <T> List<T> read(String sql, Reader<T> reader, @Nullable Object... parameters) {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, stored(parameters[i], connection));
            }
            List<T> found = new ArrayList<>();
            if (statement.execute()) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        found.add(reader.read(rows));
                    }
                }
            }
            return found;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    static @Nullable List<String> boards(ResultSet row) throws SQLException {
        Array boards = row.getArray("boards");
        return boards == null ? null : List.of((String[]) boards.getArray());
    }

    static Role role(ResultSet row) throws SQLException {
        return Labelled.parse(Role.class, row.getString("role"));
    }

    private static @Nullable Object stored(@Nullable Object value, Connection connection) throws SQLException {
        if (value instanceof Instant instant) {
            return instant.truncatedTo(ChronoUnit.MILLIS).atOffset(ZoneOffset.UTC);
        }
        if (value instanceof List<?> texts) {
            return connection.createArrayOf("text", texts.toArray());
        }
        return value instanceof Labelled choice ? choice.label() : value;
    }
}
