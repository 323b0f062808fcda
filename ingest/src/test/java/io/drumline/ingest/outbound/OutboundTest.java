package io.drumline.ingest.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Only loopback is ever called. Other addresses are put to the guard, which connects to nothing. */
class OutboundTest {
    private final AtomicInteger calls = new AtomicInteger();
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            calls.incrementAndGet();
            String path = exchange.getRequestURI().getPath();
            exchange.getResponseHeaders().set("Location", "/elsewhere");
            exchange.sendResponseHeaders(path.equals("/moved") ? 302 : 200, 0);
            exchange.getResponseBody().write(new byte[path.equals("/large") ? 101 : 100]);
            if (!path.equals("/endless")) {
                exchange.close();
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void onlyPublicAddressesAndNamedRangesAreAdmitted() throws IOException {
        Guard guard = new Guard("10.1.0.0/16, fd00:1::/32");
        for (String refused : List.of(
                "127.0.0.1",
                "0.0.0.0",
                "10.2.0.1",
                "172.31.0.1",
                "192.168.0.1",
                "169.254.1.1",
                "100.64.0.1",
                "::1",
                "::",
                "fe80::1",
                "fd00:2::1",
                "::ffff:127.0.0.1",
                "64:ff9b::7f00:1",
                "2002:7f00:1::")) {
            assertThat(guard.admits("jira.test", InetAddress.getByName(refused)))
                    .as(refused)
                    .isFalse();
        }
        for (String admitted : List.of("203.0.113.7", "172.32.0.1", "2001:db8::1", "10.1.255.1", "fd00:1::5")) {
            assertThat(guard.admits("jira.test", InetAddress.getByName(admitted)))
                    .as(admitted)
                    .isTrue();
        }
        assertThatThrownBy(() -> new Guard("10.0.0.0/33")).hasMessageContaining("10.0.0.0/33");
    }

    @Test
    void aNameOrLiteralThatLeadsToLoopbackIsCalledOnlyIfAllowed() {
        for (String host : List.of("jira.test", "127.0.0.1")) {
            assertThatThrownBy(() -> get("other.test", "http://" + host, "/")).hasMessageContaining(Guard.VARIABLE);
        }
        assertThatThrownBy(() -> get("jira.test", "ftp://jira.test", "/")).hasMessageContaining("https://");
        assertThat(calls).hasValue(0);
        assertThat(get("jira.test", "http://jira.test", "/").body()).hasSize(100);
    }

    @Test
    void aRedirectIsNotFollowed() {
        assertThat(get("jira.test", "http://jira.test", "/moved").status()).isEqualTo(302);
        assertThat(calls).hasValue(1);
    }

    @Test
    void aReplyThatIsTooLargeOrNeverEndsIsGivenUp() {
        assertThatThrownBy(() -> get("jira.test", "http://jira.test", "/large"))
                .hasMessageContaining("more than 100 bytes");
        assertThatThrownBy(() -> get("jira.test", "http://jira.test", "/endless"))
                .hasMessageContaining("in time");
    }

    private Reply get(String allowed, String site, String path) {
        GuardedResolver resolver =
                new GuardedResolver(new Guard(allowed), host -> new InetAddress[] {InetAddress.getLoopbackAddress()});
        try (Outbound outbound = new Outbound(resolver, Duration.ofSeconds(path.equals("/endless") ? 1 : 60), 100)) {
            return outbound.send(new Request(
                    "GET", URI.create(site + ":" + server.getAddress().getPort() + path), Map.of(), null));
        }
    }
}
