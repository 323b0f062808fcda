package io.drumline.deploy.ingest;

import io.drumline.domain.board.BoardKey;
import io.quarkus.arc.Arc;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** Makes the tests' PostgreSQL fail some statements until it is closed. */
final class DatabaseFault implements AutoCloseable {
    private DatabaseFault(String statement, String when, String sqlState) {
        run("""
                create sequence fault_hits;
                create function fault() returns trigger language plpgsql as $$
                begin perform nextval('fault_hits'); raise 'a fault of the test' using errcode = '%s'; end $$;
                create trigger fault before %s for each row when (%s) execute function fault()""".formatted(sqlState, statement, when));
    }

    /** The last statement of every fold fails as it does when the server shuts down. Other writers go on. */
    static DatabaseFault outageOfFolds(BoardKey board) {
        return new DatabaseFault("insert on board_position", "new.board = '" + board + "'", "57P01");
    }

    /** A connector's events are stored but cannot be sent, as if its process had died between the two. */
    static DatabaseFault outageOfOutbox(BoardKey board) {
        return new DatabaseFault("delete on connector_outbox", "old.board = '" + board + "'", "57P01");
    }

    static DatabaseFault refusalOf(BoardKey board, String item) {
        return new DatabaseFault(
                "insert on board_item", "new.board = '" + board + "' and new.item = '" + item + "'", "22021");
    }

    void awaitSecondTry() {
        Client.eventually(() -> run("select last_value from fault_hits"), hits -> hits >= 2);
    }

    @Override
    public void close() {
        run("drop function fault cascade; drop sequence fault_hits");
    }

    static long run(String sql) {
        try (Connection connection =
                        Arc.container().instance(DataSource.class).get().getConnection();
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return 0;
            }
            try (ResultSet rows = statement.getResultSet()) {
                return rows.next() ? rows.getLong(1) : 0;
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
