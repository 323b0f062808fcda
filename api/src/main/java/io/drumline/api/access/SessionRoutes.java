package io.drumline.api.access;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Signing in and out. {@link Gate} has checked the token, which comes in a header that no other site can set. */
@Path("/session")
public final class SessionRoutes {
    private final SessionCookie cookie;

    SessionRoutes(SessionCookie cookie) {
        this.cookie = cookie;
    }

    @POST
    @Operation(hidden = true)
    public Response signIn(HttpServerRequest request) {
        // Or a session could renew itself for ever.
        if (!Gate.hasToken(request)) {
            throw new ForbiddenException(
                    "Only the token opens a session. Send the header Authorization: Bearer TOKEN.");
        }
        return Response.noContent()
                .header(HttpHeaders.SET_COOKIE, cookie.opening(request))
                .build();
    }

    @DELETE
    @Operation(hidden = true)
    public Response signOut(HttpServerRequest request) {
        return Response.noContent()
                .header(HttpHeaders.SET_COOKIE, cookie.closing(request))
                .build();
    }
}
