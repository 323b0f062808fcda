package io.drumline.api.writeback;

import io.drumline.domain.board.BoardKey;
import io.drumline.domain.port.Belongings;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** A ledger goes with its connector or its board. */
@Singleton
final class LedgerBelongings implements Belongings {
    private final DataSource database;

    LedgerBelongings(DataSource database) {
        this.database = database;
    }

    @Override
    public void dropWith(BoardKey board) {
        drop(board, null);
    }

    @Override
    public void dropWith(BoardKey board, String connector) {
        drop(board, connector);
    }

    private void drop(BoardKey board, @Nullable String onlyOf) {
        try (Connection connection = database.getConnection();
                PreparedStatement delete = connection.prepareStatement(
                        "delete from write_back where board = ? and connector = coalesce(?, connector)")) {
            delete.setString(1, board.value());
            delete.setString(2, onlyOf);
            delete.executeUpdate();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
