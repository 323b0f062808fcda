package io.drumline.api.writeback;

import io.drumline.api.sql.Rows;
import io.drumline.domain.port.BoardSummary;
import io.drumline.domain.port.Boards;
import io.drumline.domain.rank.RankTarget;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;

/** The ledgers in PostgreSQL, and the lock that gives each to one process at a time. */
@Singleton
final class Ledgers {
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    private final DataSource database;
    private final Rows rows;
    private final Boards boards;

    Ledgers(DataSource database, Rows rows, Boards boards) {
        this.database = database;
        this.rows = rows;
        this.boards = boards;
    }

    /** Empty if another still has the turn after that long. The lock goes with its connection, should a process die. */
    <T> Optional<T> inTurn(RankTarget target, Duration patience, Function<Turn, T> work) {
        try (Connection holder = database.getConnection()) {
            holder.setAutoCommit(false);
            try {
                // To PostgreSQL a timeout of 0 is none.
                run(
                        holder,
                        "select set_config('lock_timeout', ?, true), set_config('idle_in_transaction_session_timeout', '0', true)",
                        String.valueOf(Math.max(1, patience.toMillis())));
                run(
                        holder,
                        "select pg_advisory_xact_lock(hashtextextended(?, 0))",
                        "write-back " + target.board() + "/" + target.connector());
                return Optional.of(work.apply(new Held(target)));
            } finally {
                holder.rollback();
            }
        } catch (SQLException e) {
            if (LOCK_NOT_AVAILABLE.equals(e.getSQLState())) {
                return Optional.empty();
            }
            throw new IllegalStateException(e);
        }
    }

    Ledger read(RankTarget target) {
        return rows.one(
                        "select ledger from write_back where board = ? and connector = ? and scope = ?",
                        row -> rows.value(row.getString(1), Ledger.class),
                        target.board().value(),
                        target.connector(),
                        scope(target))
                .orElse(Ledger.EMPTY);
    }

    /** Ids mean nothing on another site, and a board that is made again starts without a past. */
    private String scope(RankTarget target) {
        return boards.summary(target.board()).map(BoardSummary::firstRevision).orElse(0L) + " " + target.site();
    }

    private static void run(Connection connection, String sql, String parameter) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.setString(1, parameter);
            statement.execute();
        }
    }

    private final class Held implements Turn {
        private final RankTarget target;
        private final String scope;
        private Ledger ledger;

        Held(RankTarget target) {
            this.target = target;
            scope = scope(target);
            ledger = read(target);
        }

        @Override
        public RankTarget target() {
            return target;
        }

        @Override
        public Ledger ledger() {
            return ledger;
        }

        @Override
        public void save(Ledger next) {
            rows.change("""
                    insert into write_back (board, connector, scope, ledger) values (?, ?, ?, ?)
                    on conflict (board, connector) do update set scope = excluded.scope, ledger = excluded.ledger
                    """, target.board().value(), target.connector(), scope, rows.text(next));
            ledger = next;
        }
    }
}
