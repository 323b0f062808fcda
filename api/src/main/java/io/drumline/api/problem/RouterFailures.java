package io.drumline.api.problem;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Answers for what goes wrong before a request reaches JAX-RS. */
@Singleton
final class RouterFailures {
    void install(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).failureHandler(exchange -> answer(exchange.statusCode(), exchange));
        for (int status : List.of(400, 404, 405)) {
            router.errorHandler(status, exchange -> answer(status, exchange));
        }
    }

    private static void answer(int status, RoutingContext exchange) {
        Optional<Problem> unreadable = UriCheck.problemOf(exchange.request().uri());
        if (exchange.response().headWritten()) {
            exchange.response().reset();
        } else if (unreadable.isPresent()) {
            unreadable.get().send(exchange);
        } else if (exchange.failure() != null && (status < 400 || status >= 500)) {
            Failures.problemOf(exchange.failure(), exchange.request()).send(exchange);
        } else {
            Failures.problemOf(status, null, exchange.request()).send(exchange);
        }
    }
}
