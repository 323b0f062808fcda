package io.drumline.api.audit;

import io.drumline.api.sql.Rows;
import io.drumline.domain.port.Expiring;
import io.drumline.domain.port.Retention;
import jakarta.inject.Singleton;

@Singleton
final class AuditExpiry implements Expiring {
    private final Rows rows;

    AuditExpiry(Rows rows) {
        this.rows = rows;
    }

    @Override
    public void sweep(Retention keep) {
        rows.purge("audit_entry", "at < now() - ? * interval '1 day'", keep.auditDays());
    }
}
