package io.drumline.api.audit;

import io.drumline.api.access.Caller;
import io.drumline.api.audit.AuditEntry.Actor;
import io.drumline.domain.audit.Deed;
import io.drumline.domain.port.Audit;
import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Signs each deed with its caller and the time, and stores it. */
@Singleton
final class Trail implements Audit {
    private static final Logger LOG = Logger.getLogger(Trail.class);

    private final AuditTable table;
    private final CurrentVertxRequest request;
    private final Clock clock;

    Trail(AuditTable table, CurrentVertxRequest request, Clock clock) {
        this.table = table;
        this.request = request;
        this.clock = clock;
    }

    @Override
    public void record(Deed deed) {
        Actor actor = caller().map(Actor::of).orElse(Actor.DRUMLINE);
        try {
            table.add(clock.instant(), actor, deed);
        } catch (IllegalStateException e) {
            // An error would say that nothing was done, and withhold a secret that is shown only once.
            LOG.errorf(e, "The audit trail could not store this entry: %s, %s", actor, deed);
        }
    }

    private Optional<Caller> caller() {
        return Arc.container().requestContext().isActive()
                ? Optional.ofNullable(request.getCurrent()).flatMap(Caller::of)
                : Optional.empty();
    }
}
