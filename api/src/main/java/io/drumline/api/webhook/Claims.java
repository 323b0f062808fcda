package io.drumline.api.webhook;

import io.drumline.api.sql.Rows;
import io.drumline.domain.port.Receivers;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/** Gives each webhook to one caller at a time, by a lease that runs out should its process die. */
@Singleton
final class Claims {
    private static final Duration LEASE = Receivers.LONGEST_CALL.multipliedBy(2);

    /** Of a delivery d and its webhook w. A test goes out even while the webhook is off or resting. */
    private static final String DUE = """
            d.webhook = w.id and d.state = 'pending' and d.next_at <= now()
            and (d.revision is null or (w.off_at is null and (w.rest_until is null or w.rest_until <= now())))
            """;

    private final Rows rows;

    Claims(Rows rows) {
        this.rows = rows;
    }

    /** The oldest due delivery of the free webhook that has waited longest. */
    Optional<Attempt> next() {
        UUID lease = UUID.randomUUID();
        return Rows.together(() -> rows.one(
                        """
                        select id from webhook w
                        where (lease is null or lease_ends <= now()) and exists (select from webhook_delivery d where
                        """ + DUE + ") order by lease_ends nulls first limit 1 for no key update skip locked",
                        row -> row.getString(1))
                // A statement of its own sees all that the lock's last holder committed.
                .flatMap(webhook -> rows.one(
                        "select d.*, sealed from webhook w, webhook_delivery d where w.id = ? and " + DUE
                                + "order by revision is not null, number limit 1",
                        row -> new Attempt(
                                webhook,
                                lease,
                                row.getString("sealed"),
                                row.getString("id"),
                                row.getObject("revision") == null,
                                row.getString("body"),
                                row.getInt("failures"),
                                Duration.ofSeconds(row.getLong("paused"))),
                        webhook))
                .filter(attempt -> rows.change(
                        "update webhook set lease = ?, lease_ends = now() + ? * interval '1s' where id = ?",
                        lease,
                        LEASE.toSeconds(),
                        attempt.webhook())));
    }

    /** Records the verdict and ends the lease. Does nothing if another has taken over, or the webhook is deleted. */
    void settle(Attempt attempt, Verdict verdict) {
        Rows.together(() -> {
            boolean held = rows.change(
                    "update webhook set lease = null, lease_ends = now(), error = ? where id = ? and lease = ?",
                    verdict.error(),
                    attempt.webhook(),
                    attempt.lease());
            if (held) {
                log(attempt, verdict);
                follow(attempt, verdict);
            }
            return held;
        });
    }

    private void log(Attempt attempt, Verdict verdict) {
        rows.change(
                "update webhook_delivery set state = ?, attempts = attempts + 1, tried_at = now(), status = ?, error = ? where id = ?",
                verdict.step().state,
                verdict.status(),
                verdict.error(),
                attempt.id());
        if (verdict.error() != null) {
            rows.change(
                    "update webhook_delivery set failures = failures + 1, failing_at = coalesce(failing_at, now()), paused = paused + ? where id = ?",
                    verdict.pause().toSeconds(),
                    attempt.id());
        }
    }

    private void follow(Attempt attempt, Verdict verdict) {
        long pause = verdict.pause().toSeconds();
        String webhook = attempt.webhook();
        switch (verdict.step()) {
            case DELIVERED ->
                rows.change("update webhook set last_success = now(), rest_until = null where id = ?", webhook);
            case RETRY ->
                rows.change(
                        "update webhook_delivery set next_at = now() + ? * interval '1s' where id = ?",
                        pause,
                        attempt.id());
            case REST ->
                rows.change("update webhook set rest_until = now() + ? * interval '1s' where id = ?", pause, webhook);
            case TURN_OFF ->
                rows.change("update webhook set off_at = now(), off_reason = ? where id = ?", verdict.error(), webhook);
            case GIVE_UP ->
                rows.change("""
                    update webhook w set off_at = now(), off_reason = ? from webhook_delivery d
                    where d.id = ? and w.id = d.webhook and (last_success is null or last_success < d.failing_at)""", "Nothing has arrived in a day of trying. " + verdict.error(), attempt.id());
            case TEST_FAILED -> {}
        }
    }
}
