package io.drumline.api.access;

import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;

/** Who is reading a page, for the layout. */
@Named("visitor")
@RequestScoped
public class Visitor {
    private final String csrf;

    Visitor(SessionCookie cookie, HttpServerRequest request) {
        csrf = cookie.read(request).map(cookie.sessions()::csrfOf).orElse("");
    }

    /** Empty for a reader who came with the token instead of a session. */
    public String csrf() {
        return csrf;
    }
}
