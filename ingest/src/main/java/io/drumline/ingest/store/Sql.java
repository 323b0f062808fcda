package io.drumline.ingest.store;

import io.drumline.domain.board.BoardKey;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Statements over many rows, in the current transaction, where an entity for each row would cost too much. */
@Singleton
public final class Sql {
    private static final int ROWS_AT_ONCE = 2000;

    public interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    private final EntityManager entities;

    Sql(EntityManager entities) {
        this.entities = entities;
    }

    /** A parameter that is a collection becomes an array of text. */
    public void query(String sql, RowReader reader, Object... parameters) {
        entities.unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(connection, statement, parameters);
                statement.setFetchSize(ROWS_AT_ONCE);
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        reader.read(rows);
                    }
                }
            }
        });
    }

    public void update(String sql, Object... parameters) {
        entities.unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(connection, statement, parameters);
                statement.executeUpdate();
            }
        });
    }

    /** The one number that a query gives, in a transaction of its own; 0 for null. */
    public double number(String sql, Object... parameters) {
        double[] found = {0};
        Transactions.run(() -> query(sql, row -> found[0] = row.getDouble(1), parameters));
        return found[0];
    }

    /** Runs a statement on some rows at a time. Its parameters are the board, then an array for each column. */
    public void insert(String sql, BoardKey key, Stream<List<String>> rows) {
        List<List<String>> chunk = new ArrayList<>();
        rows.forEachOrdered(row -> {
            chunk.add(row);
            if (chunk.size() == ROWS_AT_ONCE) {
                insertChunk(sql, key, chunk);
                chunk.clear();
            }
        });
        if (!chunk.isEmpty()) {
            insertChunk(sql, key, chunk);
        }
    }

    private void insertChunk(String sql, BoardKey key, List<List<String>> chunk) {
        Stream<List<String>> columns = IntStream.range(0, chunk.get(0).size())
                .mapToObj(column -> chunk.stream().map(row -> row.get(column)).toList());
        update(sql, Stream.concat(Stream.of(key.value()), columns).toArray());
    }

    private static void bind(Connection connection, PreparedStatement statement, Object[] parameters)
            throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            if (parameters[i] instanceof Collection<?> values) {
                statement.setArray(i + 1, connection.createArrayOf("text", values.toArray()));
            } else if (parameters[i] instanceof Instant time) {
                statement.setObject(i + 1, time.atOffset(ZoneOffset.UTC));
            } else {
                statement.setObject(i + 1, parameters[i]);
            }
        }
    }
}
