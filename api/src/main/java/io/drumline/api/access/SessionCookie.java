package io.drumline.api.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Carries a session between the browser and the server. */
@Singleton
final class SessionCookie {
    private static final String NAME = "drumline-session";

    private final Sessions sessions;

    SessionCookie(@ConfigProperty(name = "drumline.admin-token") String adminToken, Clock clock) {
        sessions = new Sessions(adminToken, clock);
    }

    Sessions sessions() {
        return sessions;
    }

    /** The request's session, if it has one that is still open. */
    Optional<String> read(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(NAME))
                .map(Cookie::getValue)
                .filter(sessions::isOpen);
    }

    String opening(HttpServerRequest request) {
        return header(request, sessions.open(), Sessions.LIFE);
    }

    String closing(HttpServerRequest request) {
        return header(request, "", Duration.ZERO);
    }

    /** Lax, so that a link to a board in a message opens signed in. */
    private static String header(HttpServerRequest request, String value, Duration life) {
        return Cookie.cookie(NAME, value)
                .setPath("/")
                .setMaxAge(life.toSeconds())
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(isOverTls(request))
                .encode();
    }

    /** Behind a proxy only the headers tell. A false one can do no more than make its sender's own cookie stricter. */
    private static boolean isOverTls(HttpServerRequest request) {
        return request.isSSL()
                || Stream.of("Origin", "X-Forwarded-Proto")
                        .map(request::getHeader)
                        .anyMatch(value -> value != null && value.startsWith("https"));
    }
}
