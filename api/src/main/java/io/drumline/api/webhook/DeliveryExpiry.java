package io.drumline.api.webhook;

import io.drumline.api.sql.Rows;
import io.drumline.domain.port.Expiring;
import io.drumline.domain.port.Retention;
import jakarta.inject.Singleton;
import java.util.List;

/** Shortens the webhooks' logs. A delivery that is pending stays, however old. */
@Singleton
final class DeliveryExpiry implements Expiring {
    private static final int MOST_DELIVERED = 1000;

    private record Excess(String webhook, long through) {}

    private final Rows rows;

    DeliveryExpiry(Rows rows) {
        this.rows = rows;
    }

    @Override
    public void sweep(Retention keep) {
        rows.purge(
                "webhook_delivery",
                "state in ('delivered', 'failed') and tried_at < now() - ? * interval '1 day'",
                keep.deliveryDays());
        List<Excess> excesses = rows.all("""
                select w.id, d.number from webhook w, lateral (
                    select number from webhook_delivery where webhook = w.id and state = 'delivered'
                    order by number desc offset ? limit 1) d""", row -> new Excess(row.getString(1), row.getLong(2)), MOST_DELIVERED);
        excesses.forEach(excess -> rows.purge(
                "webhook_delivery",
                "webhook = ? and number <= ? and state = 'delivered'",
                excess.webhook(),
                excess.through()));
    }
}
