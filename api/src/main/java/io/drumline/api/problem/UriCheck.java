package io.drumline.api.problem;

import io.drumline.domain.BadInput;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

/**
 * Refuses an address that is not a URI with a problem document. Quarkus's own check, which sends an empty answer, is
 * turned off by the system property {@code vertx.disableURIValidation}.
 */
@Singleton
final class UriCheck {
    private static final int BEFORE_ACCESS = 1100;

    void install(@Observes Filters filters) {
        filters.register(UriCheck::check, BEFORE_ACCESS);
    }

    private static void check(RoutingContext exchange) {
        problemOf(exchange.request().uri()).ifPresentOrElse(problem -> problem.send(exchange), exchange::next);
    }

    static Optional<Problem> problemOf(String address) {
        try {
            var unused = new URI(address);
            return Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.of(Problem.of(
                    400,
                    "The address cannot be read from "
                            + BadInput.quote(address.substring(Math.max(0, e.getIndex())))
                            + " on. Escape each special character, and write a percent sign as %25."));
        }
    }
}
