package io.drumline.api.problem;

import io.drumline.domain.port.Availability;
import io.drumline.domain.port.Availability.Service;
import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/** While the database is down, answers at once for the routes that need it. A lost machine would let them hang. */
@Singleton
final class OutageGate {
    /** After the check of access, so that a stranger is told the same as ever. */
    private static final int BEFORE_THE_ROUTES = 900;

    private static final Pattern NEEDS_DATABASE = Pattern.compile("/|/(api|boards|hooks|access|new|session)(/.*)?");

    void install(@Observes Filters filters, Availability availability) {
        filters.register(
                exchange -> {
                    if (availability.isDown(Service.POSTGRESQL)
                            && NEEDS_DATABASE.matcher(exchange.normalizedPath()).matches()) {
                        Failures.NO_DATABASE.send(exchange);
                    } else {
                        exchange.next();
                    }
                },
                BEFORE_THE_ROUTES);
    }
}
