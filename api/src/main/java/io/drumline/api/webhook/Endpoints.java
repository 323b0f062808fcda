package io.drumline.api.webhook;

import io.drumline.api.sql.Rows;
import io.drumline.domain.port.Secrets;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Encrypts each endpoint for its own webhook. */
@Singleton
final class Endpoints {
    static final String LOCKED = "The webhook was encrypted with another key. Give every Drumline process the same"
            + " DRUMLINE_SECRET_KEY, or delete the webhook and add it again.";

    private final Secrets secrets;
    private final Rows rows;

    Endpoints(Secrets secrets, Rows rows) {
        this.secrets = secrets;
        this.rows = rows;
    }

    String seal(String webhook, Endpoint endpoint) {
        return secrets.seal(webhook, rows.text(endpoint));
    }

    /** Empty if this process has another key. */
    Optional<Endpoint> open(String webhook, String sealed) {
        return secrets.open(webhook, sealed).map(plain -> rows.value(plain, Endpoint.class));
    }
}
