package io.drumline.deploy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.drumline.deploy.harness.Receiver;
import io.drumline.deploy.harness.ServerProcess;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main job on the packaged service, with nothing but Kafka's own clients and HTTP. */
class EstimateToOrderIT {
    @TempDir
    Path folder;

    @Test
    void anEstimateOnKafkaChangesTheOrderAndTheBoardAndItsDeliveriesOutliveARestart() throws Exception {
        try (Receiver receiver = new Receiver();
                ServerProcess server = new ServerProcess(folder.resolve("data"))
                        .withVariable("DRUMLINE_OUTBOUND_ALLOW", "127.0.0.1")
                        .start()) {
            Client client = new Client(server.uri("").toString(), server.token());
            estimate(server, "A", "Dev", 2);
            estimate(server, "A", "QA", 6);
            estimate(server, "B", "Dev", 4);
            estimate(server, "B", "QA", 5);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> Client.send(client.request("/boards/web")).statusCode() == 200);

            Hooks hooks = new Hooks(client, "web");
            JsonNode webhook;
            try (EventStream stream = client.stream("web", null)) {
                // Dev ends A at 2 and B at 6; QA ends them at 8 and 13. B first would take 15.
                stream.plansUntil(finalPlan("AB", 13));
                webhook = hooks.add(receiver.url(), "");

                estimate(server, "A", "Dev", 9);

                // Dev ends B at 4 and A at 13; QA ends them at 9 and 19. A first would take 20.
                List<EventStream.Sent> plans = stream.plansUntil(finalPlan("BA", 19));

                assertThat(plans.get(plans.size() - 1)
                                .data()
                                .at("/changes/orderChanged")
                                .asBoolean())
                        .isTrue();
            }
            assertThat(publishedUntil(server, "drumline.plans", finalPlan("BA", 19)))
                    .anyMatch(finalPlan("AB", 13));
            JsonNode committed = client.finalPlan("web", client.post("/boards/web/baseline", "application/json", "{}"));
            long lastSeen = 2 * committed.get("revision").asLong() + 1;
            JsonNode export = client.get("/boards/web/export");
            JsonNode plan = client.get("/boards/web/plan");

            JsonNode missed = hooks.awaitNewest(
                    webhook, delivery -> delivery.get("attempts").asInt() > 0);

            server.restart();

            assertThat(client.get("/boards/web/export")).isEqualTo(export);
            assertThat(client.get("/boards/web/plans/" + plan.get("revision"))).isEqualTo(plan);
            try (EventStream stream = client.stream("web", Long.toString(lastSeen))) {
                estimate(server, "A", "Dev", 1);

                assertThat(stream.plansUntil(finalPlan("AB", 12))).allMatch(sent -> sent.id() > lastSeen);
            }

            estimate(server, "B", "QA", 40);
            Predicate<JsonNode> ofTheBoard =
                    signal -> signal.get("name").asText().equals("web");
            JsonNode alert = publishedUntil(server, "drumline.signals", ofTheBoard).stream()
                    .filter(ofTheBoard)
                    .findFirst()
                    .orElseThrow();
            assertThat(alert.get("signal").asText()).isEqualTo("red");
            assertThat(alert.get("promisedAt")).isEqualTo(committed.at("/buffers/0/promisedAt"));

            // The receiver has been down since before the restart.
            receiver.start();
            List<Receiver.Call> calls = await().atMost(Duration.ofMinutes(3))
                    .until(
                            () -> receiver.await(3),
                            all -> all.stream()
                                    .anyMatch(call -> call.data()
                                            .get("signals")
                                            .valueStream()
                                            .anyMatch(ofTheBoard)));
            // Whether a feeding buffer changes its colour as well depends on the time of day.
            assertThat(calls)
                    .extracting(Receiver.Call::type, call -> Client.orderOf(call.data()))
                    .startsWith(
                            tuple("order.changed", "BA"), tuple("order.changed", "AB"), tuple("signal.changed", "AB"));
            assertThat(calls)
                    .extracting(Receiver.Call::type, call -> call.data().get("revision"))
                    .doesNotHaveDuplicates();
            assertThat(calls)
                    .allMatch(call -> call.isSignedWith(webhook.get("secret").asText()));
            assertThat(calls.get(0).id()).isEqualTo(missed.get("id").asText());
        }
    }

    private static Predicate<JsonNode> finalPlan(String order, int makespan) {
        return plan -> plan.get("final").asBoolean()
                && Client.orderOf(plan).equals(order)
                && plan.get("makespan").asDouble() == makespan;
    }

    private static void estimate(ServerProcess server, String item, String resource, int hours) throws Exception {
        String event = Client.JSON.writeValueAsString(
                Map.of("board", "web", "item", item, "resource", resource, "estimate", hours));
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", server.kafka()), new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>("drumline.task-estimates", "web", event))
                    .get();
        }
    }

    private static List<JsonNode> publishedUntil(ServerProcess server, String topic, Predicate<JsonNode> last) {
        Map<String, Object> config =
                Map.of("bootstrap.servers", server.kafka(), "group.id", topic, "auto.offset.reset", "earliest");
        List<JsonNode> headlines = new ArrayList<>();
        try (var consumer = new KafkaConsumer<>(config, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of(topic));
            await().pollInSameThread().atMost(Duration.ofMinutes(1)).until(() -> {
                for (var published : consumer.poll(Duration.ofMillis(200))) {
                    if ("web".equals(published.key())) {
                        headlines.add(Client.json(published.value()));
                    }
                }
                return headlines.stream().anyMatch(last);
            });
        }
        return headlines;
    }
}
