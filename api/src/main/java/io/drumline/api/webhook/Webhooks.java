package io.drumline.api.webhook;

import io.drumline.api.sql.Rows;
import io.drumline.domain.board.BoardKey;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Function;

/**
 * What a user does to a board's webhooks. One change runs at a time in a process: each takes a second database
 * connection, so a crowd that held one each could use up the pool.
 */
@Singleton
final class Webhooks {
    private static final int MOST_ON_A_BOARD = 20;

    private record Stored(Subscription subscription, String sealed) {}

    private final Rows rows;
    private final WebhookViews views;
    private final Cursors cursors;
    private final Deliveries deliveries;
    private final Endpoints endpoints;
    private final Clock clock;

    Webhooks(Rows rows, WebhookViews views, Cursors cursors, Deliveries deliveries, Endpoints endpoints, Clock clock) {
        this.rows = rows;
        this.views = views;
        this.cursors = cursors;
        this.deliveries = deliveries;
        this.endpoints = endpoints;
        this.clock = clock;
    }

    synchronized WebhookView add(BoardKey board, WebhookForm form) {
        String id = "wh_" + UUID.randomUUID().toString().replace("-", "");
        return rows.inTurn(Cursors.turnOf(board), () -> {
            if (views.all(board).size() >= MOST_ON_A_BOARD) {
                throw new WebApplicationException(
                        "Board " + board + " has " + MOST_ON_A_BOARD
                                + " webhooks, which is the limit. Delete one first.",
                        422);
            }
            long since = cursors.follow(views.board(board));
            rows.change(
                    "insert into webhook (id, board, settings, sealed, since) values (?, ?, ?, ?, ?)",
                    id,
                    board.value(),
                    rows.text(form.subscription()),
                    endpoints.seal(id, form.endpoint()),
                    since);
            return views.one(board, id).showing(form.endpoint().secret());
        });
    }

    WebhookView delete(BoardKey board, String id) {
        return change(board, id, webhook -> {
            rows.change("delete from webhook where id = ?", id);
            rows.change(
                    "delete from webhook_cursor c where board = ? and not exists (select from webhook where board = c.board)",
                    board.value());
            return webhook;
        });
    }

    WebhookView rotate(BoardKey board, String id, Duration overlap) {
        return change(board, id, webhook -> {
            Endpoint next = endpoints
                    .open(id, stored(id).sealed())
                    .orElseThrow(() -> new WebApplicationException(Endpoints.LOCKED, 409))
                    .rotated(clock.instant(), overlap);
            rows.change("update webhook set sealed = ? where id = ?", endpoints.seal(id, next), id);
            return webhook.showing(next.secret());
        });
    }

    /** Also ends the pause of one that is only failing. */
    WebhookView enable(BoardKey board, String id) {
        return change(board, id, webhook -> {
            if (webhook.offAt() != null) {
                rows.change("update webhook set since = ? where id = ?", cursors.follow(views.board(board)), id);
            }
            rows.change(
                    "update webhook set off_at = null, off_reason = null, rest_until = null, error = null where id = ?",
                    id);
            deliveries.requeuePending(id);
            return views.one(board, id);
        });
    }

    /** While a test waits, asking again gives that one. */
    WebhookDelivery test(BoardKey board, String id, Function<Subscription, String> body) {
        return change(
                board,
                id,
                webhook -> views.delivery(
                        webhook,
                        deliveries
                                .waitingTest(id)
                                .orElseGet(() -> deliveries.add(
                                        id,
                                        Subscription.TEST,
                                        null,
                                        body.apply(stored(id).subscription())))));
    }

    WebhookDelivery replay(BoardKey board, String id, String delivery) {
        return change(board, id, webhook -> {
            if (views.delivery(webhook, delivery).revision() != null && webhook.offAt() != null) {
                throw new WebApplicationException(
                        "The webhook is off. Turn it on first, then replay the delivery.", 409);
            }
            rows.change("update webhook set rest_until = null where id = ?", id);
            deliveries.requeue(id, delivery);
            return views.delivery(webhook, delivery);
        });
    }

    private synchronized <T> T change(BoardKey board, String id, Function<WebhookView, T> work) {
        return rows.inTurn(Cursors.turnOf(board), () -> work.apply(views.one(board, id)));
    }

    private Stored stored(String id) {
        return rows.one(
                        "select settings, sealed from webhook where id = ?",
                        row -> new Stored(
                                rows.value(row.getString("settings"), Subscription.class), row.getString("sealed")),
                        id)
                .orElseThrow();
    }
}
