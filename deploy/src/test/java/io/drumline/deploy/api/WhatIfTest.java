package io.drumline.deploy.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** By hand: B then A ends at 1 + 6 + 2 = 9 h, and A then B at 6 + 2 + 4 = 12 h. */
@QuarkusTest
class WhatIfTest {
    private Client client;
    private String board;
    private JsonNode today;

    @BeforeEach
    void planTwoItems() {
        client = Client.shared();
        board = "what-if-" + UUID.randomUUID();
        today = client.finalPlan(board, client.post("/boards/" + board + "/events", "application/json", """
                [{"item": "A", "resource": "Dev", "task": "A-1", "estimate": 6},
                 {"item": "A", "resource": "QA", "estimate": 2},
                 {"item": "B", "resource": "Dev", "estimate": 1},
                 {"item": "B", "resource": "QA", "estimate": 4}]"""));
    }

    @AfterEach
    void deleteTheBoard() {
        client.delete(board);
    }

    @Test
    void anEmptyWhatIfGivesTodaysPlan() {
        assertPlan("{}", "BA", 9);
        assertPlan("", "BA", 9);
    }

    @Test
    void eventsChangeThePlanAndNothingIsStored() {
        JsonNode stored = client.get("/boards/" + board + "/export");

        assertPlan("{'events': [{'item': 'A', 'task': 'A-1', 'estimate': 10}]}", "BA", 13);
        assertPlan(
                "{'events': [{'item': 'A', 'deleted': true}, {'item': 'C', 'resource': 'Dev', 'estimate': 20}]}",
                "BC",
                21);

        assertThat(client.get("/boards/" + board + "/export")).isEqualTo(stored);
        assertThat(client.get("/boards/" + board + "/plan")).isEqualTo(today);
    }

    @Test
    void eventsWinWhateverTheirTimeAndThatOfTheStoredOnes() {
        client.finalPlan(board, client.post("/boards/" + board + "/events", "application/json", """
                {"item": "A", "task": "A-1", "estimate": 7, "at": "%s"}""".formatted(
                        Instant.now().plusSeconds(120))));

        assertPlan(
                "{'events': [{'item': 'A', 'task': 'A-1', 'estimate': 10, 'at': '2001-01-01T00:00:00Z'}]}", "BA", 13);
    }

    @Test
    void namingOneResourceLeavesTheOthersAndTheirOrder() {
        // QA at half time: B has it from 1 to 9, and A from 9 to 13.
        assertPlan("{'settings': {'resources': [{'name': 'QA', 'availability': 0.5}]}}", "BA", 13);
    }

    @Test
    void aGivenOrderBecomesThePlanThoughItIsWorse() {
        assertPlan("{'order': ['A']}", "AB", 12);
    }

    @Test
    void aGivenOrderIsMadeLegalAndSaysSo() {
        JsonNode plan = assertPlan("{'order': ['A', 'B'], 'events': [{'item': 'A', 'after': ['B']}]}", "BA", 13);

        assertThat(plan.get("warnings").findValuesAsText("code")).contains("order-adjusted");
    }

    @Test
    void buffersAreMeasuredAgainstTheRealBaseline() {
        client.finalPlan(board, client.post("/boards/" + board + "/baseline", "application/json", "{}"));

        JsonNode plan = assertPlan("{'events': [{'item': 'A', 'task': 'A-1', 'estimate': 60}]}", "BA", 63);

        assertThat(plan.at("/buffers/0/signal").asText()).isEqualTo("red");
        assertThat(client.get("/boards/" + board + "/plan")
                        .at("/buffers/0/signal")
                        .asText())
                .isEqualTo("green");
    }

    @Test
    void theLaneThatGainsMostIsNamed() {
        JsonNode gains = client.get("/boards/" + board + "/what-if/lanes");

        // With two on Dev, A has it from 0 to 6 and QA from 6 to 8. Nothing waits for QA.
        assertThat(gains.get("best").asText()).isEqualTo("Dev");
        assertThat(gains.get("lanes").findValues("savesMakespan"))
                .extracting(JsonNode::asDouble)
                .containsExactly(1.0, 0.0);
    }

    @Test
    void mistakesAreNamed() {
        assertThat(Client.problem(ask(board, "{'order': ['Z']}"), 400)).contains("order", "\"Z\"");
        assertThat(Client.problem(ask(board, "{'order': ['A', 'A']}"), 400)).contains("entry 2", "twice");
        assertThat(Client.problem(ask(board, "{'event': []}"), 400)).contains("\"event\"", "events");
        assertThat(Client.problem(ask(board, "{'events': [{'item': 'A', 'estimate': '3 dyas'}]}"), 400))
                .contains("event 1", "3 dyas");
        assertThat(Client.problem(ask(board, "{'events': [{'item': 'A', 'board': 'other'}]}"), 400))
                .contains("\"other\"");
        assertThat(Client.problem(ask("what-if-none", "{}"), 404)).contains("what-if-none");
    }

    private JsonNode assertPlan(String body, String order, double makespan) {
        HttpResponse<String> answer = ask(board, body);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        JsonNode plan = Client.json(answer.body());
        assertThat(Client.orderOf(plan)).isEqualTo(order);
        assertThat(plan.get("makespan").asDouble()).isEqualTo(makespan);
        return plan;
    }

    private HttpResponse<String> ask(String key, String body) {
        return Client.send(client.request("/boards/" + key + "/what-if")
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(body.replace('\'', '"'))));
    }
}
