package io.drumline.deploy.writeback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.drumline.deploy.harness.Http;
import io.drumline.deploy.jira.MockJira;
import io.drumline.deploy.jira.Webhook;
import io.restassured.path.json.JsonPath;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;

/** A team lead with one board, connected to a mock Jira. */
final class Lead {
    private static final String SECRET = "a-webhook-secret-of-some-length";

    private final String board = "rank-" + UUID.randomUUID();
    private final MockJira jira;
    private final boolean isCloud;

    Lead(MockJira jira, boolean isCloud) {
        this.jira = jira;
        this.isCloud = isCloud;
    }

    void set(String writeBack) {
        set(writeBack, jira);
    }

    void set(String writeBack, MockJira site) {
        Map<String, String> settings = new HashMap<>(Map.of(
                "type",
                "jira",
                "url",
                site.url(),
                "token",
                MockJira.TOKEN,
                "secret",
                SECRET,
                "query",
                "project in (WEB, APP)",
                "resourceFrom",
                "component",
                "writeBack",
                writeBack));
        if (isCloud) {
            settings.put("user", MockJira.USER);
        }
        HttpResponse<String> saved = call(
                "PUT",
                "/connectors/jira",
                new ObjectMapper().valueToTree(settings).toString());
        assertThat(saved.statusCode()).as(saved.body()).isIn(200, 201);
    }

    /** Returns a receipt. */
    String connect(String writeBack) {
        assertThat(call("PUT", "", "{\"objective\": \"flow-time\"}").statusCode())
                .isEqualTo(201);
        set(writeBack);
        return post("sync", 202).getString("receipt");
    }

    JsonPath get(String route) {
        return expect(200, call("GET", "/connectors/jira/" + route, ""));
    }

    JsonPath post(String route, int status) {
        return expect(status, call("POST", "/connectors/jira/" + route, ""));
    }

    int tryToApply() {
        return call("POST", "/connectors/jira/apply", "").statusCode();
    }

    JsonPath read(String path) {
        return expect(200, call("GET", path, ""));
    }

    JsonPath finalPlan(String receipt) {
        return read("/plan?final=true&after=" + receipt);
    }

    /** Returns the last one's receipt. */
    String deliver(List<Webhook> webhooks) {
        String receipt = "";
        for (Webhook webhook : webhooks) {
            var answer = webhook.deliver(Http.uri("/hooks/" + board + "/jira"), SECRET);
            assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
            receipt = JsonPath.from(answer.body()).getString("receipt");
        }
        return receipt;
    }

    JsonPath awaitStatus(Predicate<JsonPath> wanted) {
        return await().pollInSameThread().atMost(Duration.ofMinutes(2)).until(() -> get("write-back"), wanted);
    }

    /** The board's newest entries, each as who did what. */
    List<String> audited(int limit) {
        return expect(200, Http.asAdmin("GET", "/audit?limit=" + limit + "&board=" + board, ""))
                .getList("entries.collect { it.actor.name + ' ' + it.action }", String.class);
    }

    void leave() {
        call("DELETE", "", "");
        jira.close();
    }

    private HttpResponse<String> call(String method, String path, String body) {
        return Http.asAdmin(method, "/boards/" + board + path, body);
    }

    private static JsonPath expect(int status, HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response::body).isEqualTo(status);
        return JsonPath.from(response.body());
    }
}
