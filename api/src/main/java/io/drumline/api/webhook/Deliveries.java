package io.drumline.api.webhook;

import static java.util.Objects.requireNonNull;

import io.drumline.api.sql.Rows;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The log of deliveries, which is also their queue. */
@Singleton
final class Deliveries {
    private static final String LINE = """
            select d.id, number, type, revision, state, d.created_at, attempts, tried_at, status, d.error,
                case when state = 'pending' and revision is null then next_at
                     when state = 'pending' and off_at is null then greatest(next_at, rest_until) end as due_at,
                case when ? then body end as body
            from webhook_delivery d join webhook w on w.id = d.webhook where webhook = ?
            """;

    private final Rows rows;

    Deliveries(Rows rows) {
        this.rows = rows;
    }

    /** Returns its id. */
    String add(String webhook, String type, @Nullable Long revision, String body) {
        String id = "msg_" + UUID.randomUUID().toString().replace("-", "");
        // Half a surrogate pair has no UTF-8, and what is signed must be what is sent.
        String storable = new String(body.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
        rows.change(
                "insert into webhook_delivery (id, webhook, type, revision, body) values (?, ?, ?, ?, ?)",
                id,
                webhook,
                type,
                revision,
                storable);
        return id;
    }

    Optional<String> waitingTest(String webhook) {
        return rows.one(
                "select id from webhook_delivery where webhook = ? and revision is null and state = 'pending'",
                row -> row.getString(1),
                webhook);
    }

    /** Newest first. */
    List<WebhookDelivery> before(String webhook, long number, int limit) {
        return rows.all(
                LINE + "and number < ? order by number desc limit ?", Deliveries::line, false, webhook, number, limit);
    }

    Optional<WebhookDelivery> find(String webhook, String id) {
        return rows.one(LINE + "and d.id = ?", Deliveries::line, true, webhook, id);
    }

    /** Makes it due now, with a new day of retries. */
    void requeue(String webhook, String id) {
        rows.change("""
                update webhook_delivery set state = 'pending', next_at = now(), failures = 0, failing_at = null, paused = 0
                where webhook = ? and id = ?""", webhook, id);
    }

    void requeuePending(String webhook) {
        rows.change("""
                update webhook_delivery set next_at = now(), failures = 0, failing_at = null, paused = 0
                where webhook = ? and state = 'pending'""", webhook);
    }

    private static WebhookDelivery line(ResultSet row) throws SQLException {
        return new WebhookDelivery(
                row.getString("id"),
                row.getLong("number"),
                row.getString("type"),
                row.getObject("revision", Long.class),
                row.getString("state"),
                requireNonNull(Rows.instant(row, "created_at")),
                row.getInt("attempts"),
                Rows.instant(row, "tried_at"),
                Rows.instant(row, "due_at"),
                row.getObject("status", Integer.class),
                row.getString("error"),
                row.getString("body"));
    }
}
