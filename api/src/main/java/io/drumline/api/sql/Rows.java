package io.drumline.api.sql;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.drumline.domain.Labelled;
import io.drumline.domain.port.Expiring;
import io.quarkus.narayana.jta.QuarkusTransaction;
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
import java.util.Optional;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Runs statements, in the caller's transaction if there is one. A list is bound as an array of text. */
@Singleton
public final class Rows {
    public interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final DataSource database;
    private final ObjectMapper json;

    Rows(DataSource database, ObjectMapper json) {
        this.database = database;
        this.json = json;
    }

    public static <T> T together(Supplier<T> work) {
        return QuarkusTransaction.joiningExisting().call(work::get);
    }

    /** Runs in a transaction, and alone among all who take a turn of that name, in any process. */
    public <T> T inTurn(String name, Supplier<T> work) {
        return together(() -> {
            all("select pg_advisory_xact_lock(hashtextextended(?, 0))", row -> true, name);
            return work.get();
        });
    }

    public <T> List<T> all(String sql, Reader<T> reader, @Nullable Object... values) {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> found = new ArrayList<>();
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
                return found;
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public <T> Optional<T> one(String sql, Reader<T> reader, @Nullable Object... values) {
        return all(sql, reader, values).stream().findFirst();
    }

    /** Whether it touched a row. */
    public boolean change(String sql, @Nullable Object... values) {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            return statement.executeUpdate() > 0;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Deletes the rows that meet a condition, a batch at a time, and passes over those that another has locked. */
    public void purge(String table, String condition, Object... values) {
        String batch = "delete from " + table + " where id = any(array(select id from " + table + " where " + condition
                + " limit " + Expiring.BATCH + " for update skip locked))";
        boolean more = true;
        while (more) {
            more = change(batch, values);
        }
    }

    public String text(Object value) {
        return json.valueToTree(value).toString();
    }

    public <T> T value(String text, Class<T> type) {
        try {
            return json.readValue(text, type);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    public static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    public static @Nullable List<String> texts(ResultSet row, String column) throws SQLException {
        Array texts = row.getArray(column);
        return texts == null ? null : List.of((String[]) texts.getArray());
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, stored(values[i]));
        }
    }

    private static @Nullable Object stored(@Nullable Object value) {
        if (value instanceof Instant instant) {
            return instant.truncatedTo(ChronoUnit.MILLIS).atOffset(ZoneOffset.UTC);
        }
        if (value instanceof List<?> texts) {
            return texts.toArray(String[]::new);
        }
        return value instanceof Labelled choice ? choice.label() : value;
    }
}
