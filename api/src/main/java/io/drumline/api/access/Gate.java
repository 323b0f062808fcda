package io.drumline.api.access;

import io.drumline.api.problem.Problem;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Stands before every route of the application, and answers before any body is read. */
@Singleton
final class Gate {
    private static final int BEFORE_THE_ROUTES = 1000;
    private static final Pattern BEARER = Pattern.compile("Bearer +(.+)", Pattern.CASE_INSENSITIVE);

    /** Compared with the path exactly as it was sent, so no other spelling of a path is ever open. */
    private static final Set<String> OPEN = Set.of(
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

    /** Scripts and styles, which hold nothing of any board. No segment can be a dot or an escape. */
    private static final Pattern ASSET = Pattern.compile("/(assets|webjars)(/\\w[\\w.-]*){1,6}");

    private static final String CSRF = "X-CSRF-Token";

    private final SessionCookie cookie;
    private final Template signIn;

    Gate(SessionCookie cookie, @Location("sign-in.html") Template signIn) {
        this.signIn = signIn;
        this.cookie = cookie;
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, BEFORE_THE_ROUTES);
    }

    private void check(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        Matcher bearer = bearerOf(request);
        if (isOpen(request)) {
            exchange.next();
        } else if (!bearer.matches()) {
            checkSession(exchange);
        } else if (!cookie.sessions().isToken(bearer.group(1).getBytes(StandardCharsets.ISO_8859_1))) {
            refuse(
                    exchange,
                    ", error=\"invalid_token\"",
                    "The token in the Authorization header is not known. Send the"
                            + " admin token: DRUMLINE_ADMIN_TOKEN, or the one kept in the server's data folder.");
        } else {
            Caller.FIRST_ADMIN.attachTo(exchange);
            exchange.next();
        }
    }

    private void checkSession(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        Optional<String> session = cookie.read(request);
        if (session.isEmpty() && isRead(request) && "/".equals(request.path())) {
            exchange.response()
                    .putHeader("Content-Type", "text/html;charset=UTF-8")
                    .end(signIn.render());
        } else if (session.isEmpty()) {
            refuse(exchange, "", "The request has no token. Send the header Authorization: Bearer TOKEN.");
        } else if (isRead(request) || cookie.sessions().isCsrfOf(session.get(), request.getHeader(CSRF))) {
            Caller.FIRST_ADMIN.attachTo(exchange);
            exchange.put(Visitor.CSRF, cookie.sessions().csrfOf(session.get()));
            exchange.next();
        } else {
            Problem.of(403, "The header " + CSRF + " is missing or of another session. Reload the page and try again.")
                    .send(exchange);
        }
    }

    private static boolean isOpen(HttpServerRequest request) {
        String path = Objects.requireNonNullElse(request.path(), "");
        return request.method().name().equals("POST")
                ? HOOK.matcher(path).matches()
                : isRead(request) && (OPEN.contains(path) || ASSET.matcher(path).matches());
    }

    private static boolean isRead(HttpServerRequest request) {
        String method = request.method().name();
        return method.equals("GET") || method.equals("HEAD");
    }

    static boolean hasToken(HttpServerRequest request) {
        return bearerOf(request).matches();
    }

    private static Matcher bearerOf(HttpServerRequest request) {
        return BEARER.matcher(Objects.requireNonNullElse(request.getHeader("Authorization"), ""));
    }

    private static void refuse(RoutingContext exchange, String error, String detail) {
        exchange.response().putHeader("WWW-Authenticate", "Bearer realm=\"Drumline\"" + error);
        Problem.of(401, detail).send(exchange);
    }
}
