package io.drumline.api.problem;

import io.quarkus.runtime.BlockingOperationControl;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Refuses a body that is too large with a problem document, where Quarkus would send an empty answer. */
@Singleton
public final class BodyLimit {
    private static final int AFTER_ACCESS = 900;

    private final long limit;
    private final BodyRoom room;

    BodyLimit(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize limit) {
        this.limit = limit.asLongValue();
        room = new BodyRoom((int) Math.min(Integer.MAX_VALUE, 2 * this.limit));
    }

    void install(@Observes Filters filters) {
        filters.register(this::checkStatedLength, AFTER_ACCESS);
    }

    /** A body that is large, or states no length, is counted as it is read. On the event loop, Quarkus's own limit stays. */
    @ServerRequestFilter
    public void count(ResteasyReactiveContainerRequestContext request, RoutingContext exchange) {
        if (BlockingOperationControl.isBlockingAllowed()
                && (exchange.remove(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY) != null
                        || statedLength(exchange) > BodyRoom.FREE_BYTES)) {
            BodyRoom.Share share = room.share();
            request.getServerRequestContext().registerCompletionCallback(failure -> share.release());
            request.setEntityStream(new Counted(request.getEntityStream(), share));
        }
    }

    private void checkStatedLength(RoutingContext exchange) {
        if (statedLength(exchange) <= limit) {
            exchange.next();
        } else {
            Problem.of(413, tooLarge()).send(exchange);
        }
    }

    private static long statedLength(RoutingContext exchange) {
        String length = exchange.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        return length == null ? 0 : Long.parseLong(length);
    }

    private String tooLarge() {
        return String.format(
                Locale.ROOT, "The body is larger than the limit of %,d bytes. Send it in smaller parts.", limit);
    }

    private final class Counted extends InputStream {
        private final InputStream body;
        private final BodyRoom.Share share;
        private long bytes;

        Counted(InputStream body, BodyRoom.Share share) {
            this.share = share;
            this.body = body;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = body.read(into, offset, length);
            bytes += Math.max(0, read);
            if (bytes > limit) {
                throw new WebApplicationException(tooLarge(), Response.Status.REQUEST_ENTITY_TOO_LARGE);
            }
            share.growTo(bytes);
            return read;
        }

        @Override
        public void close() throws IOException {
            body.close();
        }
    }
}
