package io.drumline.api.problem;

import io.drumline.domain.BadInput;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers for whatever a JAX-RS route throws. */
@Singleton
public final class RouteFailures {
    private final RouteTable routes;

    RouteFailures(RouteTable routes) {
        this.routes = routes;
    }

    /** Naming NotFoundException makes Quarkus send unknown routes here too. */
    @ServerExceptionMapper({Throwable.class, WebApplicationException.class, NotFoundException.class})
    public Response answer(Throwable failure, HttpServerRequest request) {
        Problem problem = Failures.problemOf(failure, request);
        if (problem.status() == 404 || problem.status() == 405) {
            List<String> methods = routes.methodsOf(request.path());
            String method = request.method().name();
            if (!methods.isEmpty() && !methods.contains(method.equals("HEAD") ? "GET" : method)) {
                String detail = BadInput.quote(request.path()) + " does not take " + method + ". Use "
                        + String.join(" or ", methods) + ".";
                return Problem.of(405, detail)
                        .response(request)
                        .header(HttpHeaders.ALLOW, String.join(", ", methods))
                        .build();
            }
        }
        Response.ResponseBuilder response = problem.response(request);
        if (failure instanceof WebApplicationException refusal) {
            refusal.getResponse().getStringHeaders().forEach((name, values) -> {
                if (!name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)) {
                    response.header(name, null).header(name, String.join(", ", values));
                }
            });
        }
        return response.build();
    }
}
