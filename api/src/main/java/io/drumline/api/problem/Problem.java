package io.drumline.api.problem;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Map;

/** An RFC 9457 problem document. The detail names the place, the value and the fix. */
public record Problem(String type, String title, int status, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";
    private static final String RETRY_SECONDS = "5";

    public static Problem of(int status, String detail) {
        return new Problem("about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail);
    }

    /** Answers a request that has not reached a JAX-RS route. */
    public void send(RoutingContext exchange) {
        // A paused request would keep its unread body, and with it the connection, for ever.
        if (!exchange.request().isEnded()) {
            exchange.request().resume();
        }
        exchange.response().headers().addAll(headers(exchange.request()));
        exchange.response().setStatusCode(status).end(body(exchange.request()));
    }

    Response.ResponseBuilder response(HttpServerRequest request) {
        Response.ResponseBuilder response = Response.status(status).entity(body(request));
        headers(request).forEach(response::header);
        return response;
    }

    private Map<String, String> headers(HttpServerRequest request) {
        String mediaType = ProblemPage.isWantedBy(request) ? ProblemPage.MEDIA_TYPE : MEDIA_TYPE;
        return status == 503
                ? Map.of(HttpHeaders.CONTENT_TYPE, mediaType, HttpHeaders.RETRY_AFTER, RETRY_SECONDS)
                : Map.of(HttpHeaders.CONTENT_TYPE, mediaType);
    }

    private String body(HttpServerRequest request) {
        return ProblemPage.isWantedBy(request) ? ProblemPage.of(this) : json();
    }

    private String json() {
        return JsonObject.of("type", type, "title", title, "status", status, "detail", detail)
                .encode();
    }
}
