package io.drumline.deploy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.function.Predicate;

/** The webhook routes of one board. */
record Hooks(Client client, String board) {
    /** @param more further fields, each after a comma and with single quotes */
    JsonNode add(String url, String more) {
        return expect(201, send("POST", "", ("{'url': '" + url + "'" + more + "}").replace('\'', '"')));
    }

    JsonNode get(JsonNode webhook, String path) {
        return expect(200, send("GET", "/" + webhook.get("id").asText() + path, ""));
    }

    JsonNode post(JsonNode webhook, String path, int status) {
        return expect(status, send("POST", "/" + webhook.get("id").asText() + path, ""));
    }

    JsonNode awaitNewest(JsonNode webhook, Predicate<JsonNode> wanted) {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> get(webhook, "/deliveries").at("/deliveries/0"),
                        found -> found.isObject() && wanted.test(found));
    }

    JsonNode awaitNewest(JsonNode webhook, String state) {
        return awaitNewest(webhook, delivery -> delivery.get("state").asText().equals(state));
    }

    HttpResponse<String> send(String method, String path, String body) {
        return Client.send(
                client.request("/boards/" + board + "/webhooks" + path).method(method, BodyPublishers.ofString(body)));
    }

    private static JsonNode expect(int status, HttpResponse<String> answer) {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
        return Client.json(answer.body());
    }
}
