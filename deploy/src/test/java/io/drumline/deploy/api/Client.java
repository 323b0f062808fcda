package io.drumline.deploy.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.drumline.deploy.harness.EmbeddedBacking;
import io.drumline.deploy.harness.Http;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** The holder of one token, at any server. */
record Client(String address, String token) {
    static final ObjectMapper JSON = new ObjectMapper();

    /** For the application that the Quarkus tests share. */
    static Client shared() {
        return new Client(Http.uri("").toString(), EmbeddedBacking.ADMIN_TOKEN);
    }

    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String orderOf(JsonNode plan) {
        return plan.get("order").valueStream().map(JsonNode::asText).collect(Collectors.joining());
    }

    static HttpResponse<String> send(HttpRequest.Builder request) {
        return Http.send(request);
    }

    /** The detail of an answer that must be a problem document of this status. */
    static String problem(HttpResponse<String> answer, int status) {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
        assertThat(answer.headers().firstValue("Content-Type").orElse("")).startsWith("application/problem+json");
        JsonNode problem = json(answer.body());
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        return problem.get("detail").asText();
    }

    HttpRequest.Builder anonymous(String path) {
        return HttpRequest.newBuilder(URI.create(address + path)).timeout(Duration.ofMinutes(1));
    }

    HttpRequest.Builder request(String path) {
        return anonymous("/api/v1" + path).header("Authorization", "Bearer " + token);
    }

    /** The body has single quotes for double ones. */
    HttpResponse<String> makeToken(String body) {
        return send(request("/tokens").POST(BodyPublishers.ofString(body.replace('\'', '"'))));
    }

    /** A client with a new token of this role, for all boards if none is named. */
    Client as(String role, String... boards) {
        var made = makeToken("{'name': 'a " + role + "', 'role': '" + role + "', 'boards': "
                + (boards.length == 0 ? "null" : JSON.valueToTree(boards).toString()) + "}");
        assertThat(made.statusCode()).as(made.body()).isEqualTo(201);
        return new Client(address, json(made.body()).get("token").asText());
    }

    /** Signs in, and returns the Cookie header. */
    String session() {
        return send(anonymous("/session")
                        .header("Authorization", "Bearer " + token)
                        .POST(BodyPublishers.noBody()))
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .replaceFirst(";.*", "");
    }

    JsonNode get(String path) {
        return success(request(path));
    }

    String problem(String path, int status) {
        return problem(send(request(path)), status);
    }

    /** Returns the receipt. */
    String post(String path, String type, String body) {
        return success(request(path).header("Content-Type", type).POST(BodyPublishers.ofString(body)))
                .get("receipt")
                .asText();
    }

    /** Returns the receipt. */
    String estimate(String board, String item, String resource, int hours) {
        return post(
                "/boards/" + board + "/events",
                "application/json",
                JSON.valueToTree(Map.of("item", item, "resource", resource, "estimate", hours))
                        .toString());
    }

    JsonNode finalPlan(String board, String receipt) {
        return get("/boards/" + board + "/plan?final=true&after=" + receipt);
    }

    /** Sets an estimate on Dev and returns the final plan that follows. */
    JsonNode planned(String board, String item, int hours) {
        return finalPlan(board, estimate(board, item, "Dev", hours));
    }

    void delete(String board) {
        success(request("/boards/" + board).DELETE());
    }

    EventStream stream(String board, String lastEventId) {
        HttpRequest.Builder request = request("/boards/" + board + "/stream").header("Accept", "text/event-stream");
        if (lastEventId != null) {
            request.header("Last-Event-ID", lastEventId);
        }
        EventStream stream = new EventStream();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        var unused = Http.CLIENT.sendAsync(request.build(), head -> {
            status.complete(head.statusCode());
            return HttpResponse.BodySubscribers.fromLineSubscriber(stream);
        });
        assertThat(status).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(200);
        return stream;
    }

    private static JsonNode success(HttpRequest.Builder request) {
        HttpResponse<String> answer = send(request);
        assertThat(answer.statusCode()).as(answer.body()).isBetween(200, 299);
        return json(answer.body());
    }
}
