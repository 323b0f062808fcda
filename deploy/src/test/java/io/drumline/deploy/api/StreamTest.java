package io.drumline.deploy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StreamTest {
    private Client client;

    @BeforeEach
    void connect() {
        client = Client.shared();
    }

    @Test
    void aStreamStartsWithTheNewestPlanAndOnlyGoesForwardsToTheLastOfABurst() throws InterruptedException {
        client.planned("api-live", "A", 1);
        client.planned("api-live", "A", 2);
        try (EventStream stream = client.stream("api-live", null)) {
            assertThat(stream.next().data().get("makespan").asInt()).isEqualTo(2);

            IntStream.rangeClosed(3, 40).forEach(hours -> client.estimate("api-live", "A", "Dev", hours));

            assertThat(stream.plansUntil(finalWith(40)))
                    .extracting(EventStream.Sent::id)
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aStreamResumesWithEveryPlanItMissed() throws InterruptedException {
        client.planned("api-resume", "A", 1);
        long seen;
        try (EventStream stream = client.stream("api-resume", null)) {
            seen = stream.next().id();
        }
        client.planned("api-resume", "A", 2);
        client.planned("api-resume", "A", 3);

        try (EventStream stream = client.stream("api-resume", Long.toString(seen))) {
            assertThat(stream.plansUntil(finalWith(3)))
                    .extracting(plan -> plan.data().get("makespan").asInt())
                    .containsExactly(2, 3);
        }
    }

    @Test
    void anIdFromElsewhereGetsTheNewestPlanAndAQuietStreamGetsHeartbeats() throws InterruptedException {
        client.planned("api-quiet", "A", 5);

        try (EventStream stream = client.stream("api-quiet", "999999999999")) {
            assertThat(stream.next().data().get("makespan").asInt()).isEqualTo(5);
            assertThat(stream.next().fields()).isEqualTo(Map.of("", "heartbeat"));
        }
    }

    @Test
    void aStreamEndsWithItsBoardAndTheNextBoardOfThatKeyStartsAfresh() throws InterruptedException {
        client.planned("api-ending", "A", 1);
        try (EventStream stream = client.stream("api-ending", null)) {
            client.delete("api-ending");
            client.planned("api-ending", "B", 2);

            assertThat(stream.ended).succeedsWithin(Duration.ofSeconds(30));
        }
        try (EventStream stream = client.stream("api-ending", "0")) {
            assertThat(Client.orderOf(stream.next().data())).isEqualTo("B");
        }
    }

    @Test
    void oneStreamTooManyIsRefusedUntilOthersClose() {
        client.planned("api-crowd", "A", 1);
        List<EventStream> crowd = new ArrayList<>();
        try {
            // Streams that earlier tests closed may take a moment to give up their places.
            await().atMost(Duration.ofMinutes(2)).untilAsserted(() -> {
                while (crowd.size() < 1000) {
                    crowd.add(client.stream("api-crowd", null));
                }
            });
            HttpResponse<String> refusal =
                    Client.send(client.request("/boards/api-crowd/stream").header("Accept", "text/event-stream"));

            assertThat(Client.problem(refusal, 429)).contains("1,000 open streams");
            assertThat(refusal.headers().firstValue("Retry-After")).contains("5");
            assertThat(client.planned("api-crowd", "A", 2).get("makespan").asInt())
                    .isEqualTo(2);
        } finally {
            crowd.forEach(EventStream::close);
        }
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> client.stream("api-crowd", null).close());
    }

    private static Predicate<JsonNode> finalWith(int makespan) {
        return plan -> plan.get("final").asBoolean() && plan.get("makespan").asInt() == makespan;
    }
}
