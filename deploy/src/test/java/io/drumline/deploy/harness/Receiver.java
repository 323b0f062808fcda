package io.drumline.deploy.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToIntFunction;
import org.awaitility.Awaitility;

/** Takes webhooks on loopback. It holds its port from the first, but drops every connection until it is started. */
public final class Receiver implements AutoCloseable {
    public static final String SECRET_PATH = "/services/unguessable";

    public record Call(HttpHeaders headers, String body, JsonNode json) {
        public String id() {
            return headers.firstValue("webhook-id").orElseThrow();
        }

        public String type() {
            return json.path("type").asText();
        }

        public JsonNode data() {
            return json.get("data");
        }

        /** By the specification's own library. */
        public boolean isSignedWith(String secret) {
            try {
                new Webhook(secret).verify(body, headers.map());
                return true;
            } catch (WebhookVerificationException | EmptyWebhookSecretException e) {
                return false;
            }
        }
    }

    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private volatile ToIntFunction<Call> status;
    private volatile Map<String, String> headers = Map.of();

    public Receiver() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(SECRET_PATH, this::take);
        server.setExecutor(threads);
        server.start();
    }

    public Receiver start() {
        return answer(call -> 204);
    }

    public Receiver answer(ToIntFunction<Call> status) {
        this.status = status;
        return this;
    }

    public Receiver withHeader(String name, String value) {
        headers = Map.of(name, value);
        return this;
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + SECRET_PATH;
    }

    /** All calls so far, once there are that many. */
    public List<Call> await(int count) {
        return Awaitility.await()
                .atMost(Duration.ofMinutes(3))
                .until(() -> List.copyOf(calls), all -> all.size() >= count);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void take(HttpExchange exchange) throws IOException {
        try (exchange) {
            ToIntFunction<Call> answer = status;
            if (answer != null) {
                String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
                Call call = new Call(
                        HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
                        body,
                        new ObjectMapper().readTree(body));
                calls.add(call);
                headers.forEach(exchange.getResponseHeaders()::set);
                exchange.sendResponseHeaders(answer.applyAsInt(call), -1);
            }
        }
    }
}
