package io.drumline.api.webhook;

import io.drumline.api.sql.Rows;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.port.Belongings;
import jakarta.inject.Singleton;

/** A board's webhooks go with it, and their deliveries with them. */
@Singleton
final class WebhookBelongings implements Belongings {
    private final Rows rows;

    WebhookBelongings(Rows rows) {
        this.rows = rows;
    }

    @Override
    public void dropWith(BoardKey board) {
        rows.inTurn(Cursors.turnOf(board), () -> {
            // Not left to the cascade: a sender that holds a webhook needs its cursor next, and they would deadlock.
            rows.change("delete from webhook where board = ?", board.value());
            return rows.change("delete from webhook_cursor where board = ?", board.value());
        });
    }
}
