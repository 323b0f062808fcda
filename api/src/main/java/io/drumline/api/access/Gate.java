package io.drumline.api.access;

import io.drumline.api.problem.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Stands before every route of the application, and answers before any body is read. */
@Singleton
final class Gate {
    private static final int BEFORE_THE_ROUTES = 1000;
    private static final Pattern BEARER = Pattern.compile("Bearer +(.+)", Pattern.CASE_INSENSITIVE);

    /** Compared with the path exactly as it was sent, so no other spelling of a path is ever open. */
    private static final Set<String> OPEN = Set.of(
            "/",
            "/index.html",
            "/page.css",
            "/page.js",
            "/icon.svg",
            "/q/health",
            "/q/health/live",
            "/q/health/ready",
            "/q/health/started",
            "/q/openapi",
            "/q/openapi.json",
            "/q/openapi.yaml");

    /** A tracker's webhook proves itself to its route, by the connector's secret. */
    private static final Pattern HOOK = Pattern.compile("/hooks/[a-z0-9-]+/[a-z0-9-]+/?");

    private final byte[] adminToken;

    Gate(@ConfigProperty(name = "drumline.admin-token") String adminToken) {
        this.adminToken = adminToken.strip().getBytes(StandardCharsets.UTF_8);
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, BEFORE_THE_ROUTES);
    }

    private void check(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        Matcher bearer = BEARER.matcher(Objects.requireNonNullElse(request.getHeader("Authorization"), ""));
        if (isOpen(request)) {
            exchange.next();
        } else if (!bearer.matches()) {
            refuse(exchange, "", "The request has no token. Send the header Authorization: Bearer TOKEN.");
        } else if (!isAdminToken(bearer.group(1))) {
            refuse(
                    exchange,
                    ", error=\"invalid_token\"",
                    "The token in the Authorization header is not known. Send the"
                            + " admin token: DRUMLINE_ADMIN_TOKEN, or the one kept in the server's data folder.");
        } else {
            exchange.next();
        }
    }

    private static boolean isOpen(HttpServerRequest request) {
        String method = request.method().name();
        String path = Objects.requireNonNullElse(request.path(), "");
        return method.equals("POST")
                ? HOOK.matcher(path).matches()
                : (method.equals("GET") || method.equals("HEAD")) && OPEN.contains(path);
    }

    /** The time taken depends only on the length of the first argument, which the sender already knows. */
    private boolean isAdminToken(String token) {
        return MessageDigest.isEqual(token.getBytes(StandardCharsets.ISO_8859_1), adminToken);
    }

    private static void refuse(RoutingContext exchange, String error, String detail) {
        exchange.response().putHeader("WWW-Authenticate", "Bearer realm=\"Drumline\"" + error);
        Problem.of(401, detail).send(exchange);
    }
}
