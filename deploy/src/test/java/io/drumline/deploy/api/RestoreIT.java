package io.drumline.deploy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.drumline.deploy.harness.ServerProcess;
import io.drumline.domain.port.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A database beside a Kafka that is not of its own time. */
class RestoreIT {
    private static final String COMMIT_SOON = "-Dmp.messaging.connector.smallrye-kafka.auto.commit.interval.ms=200";

    @TempDir
    Path folder;

    @Test
    void aRestoredDatabaseSkipsNothingOfANewKafkaOrANewerOne() throws Exception {
        Path data = folder.resolve("data");
        try (ServerProcess server = new ServerProcess(data)
                .withVariable("JAVA_TOOL_OPTIONS", COMMIT_SOON)
                .start()) {
            Client client = new Client(server.uri("").toString(), server.token());
            client.estimate("web", "A", "Dev", 1);
            client.planned("web", "B", 2);
            server.stop();
            copy(data.resolve("postgres"), folder.resolve("backup"));

            // The new topic's first record is neither further on nor later than those that are folded.
            Files.move(data.resolve("kafka"), folder.resolve("lost kafka"));
            server.start();
            sendDatedLongAgo(server, "{\"board\": \"web\", \"item\": \"C\", \"resource\": \"Dev\", \"estimate\": 4}");
            assertThat(Client.orderOf(client.planned("web", "D", 8))).isEqualTo("ABCD");
            awaitCommitted(server, 2);
            server.stop();
            copy(data.resolve("postgres"), folder.resolve("later backup"));

            // The backup's bookmark is at 2 as well, but of the first topic.
            restore(server, "backup");
            assertThat(Client.orderOf(client.planned("web", "E", 16))).isEqualTo("ABCDE");
            awaitCommitted(server, 3);
            server.stop();

            restore(server, "later backup");
            assertThat(Client.orderOf(client.planned("web", "F", 32))).isEqualTo("ABCDEF");
        }
    }

    private void restore(ServerProcess server, String backup) throws IOException {
        Path database = folder.resolve("data/postgres");
        Files.move(database, folder.resolve("lost before " + backup));
        Files.move(folder.resolve(backup), database);
        server.start();
    }

    private static void sendDatedLongAgo(ServerProcess server, String event) throws Exception {
        Map<String, Object> config = Map.of("bootstrap.servers", server.kafka());
        var topic = new ConfigResource(ConfigResource.Type.TOPIC, Topics.TASK_ESTIMATES);
        var byProducer = new ConfigEntry("message.timestamp.type", "CreateTime");
        try (Admin admin = Admin.create(config);
                var producer = new KafkaProducer<>(config, new StringSerializer(), new StringSerializer())) {
            admin.incrementalAlterConfigs(
                            Map.of(topic, List.of(new AlterConfigOp(byProducer, AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> admin.describeConfigs(List.of(topic))
                            .all()
                            .get()
                            .get(topic)
                            .get(byProducer.name())
                            .value()
                            .equals(byProducer.value()));
            long yesterday = System.currentTimeMillis() - Duration.ofDays(1).toMillis();
            var written = producer.send(new ProducerRecord<>(Topics.TASK_ESTIMATES, null, yesterday, "web", event));
            assertThat(written.get().timestamp()).isEqualTo(yesterday);
        }
    }

    /** Without this, Kafka itself would deliver the records again. */
    private static void awaitCommitted(ServerProcess server, long offset) {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", server.kafka()))) {
            await().atMost(Duration.ofMinutes(1))
                    .until(
                            () -> admin
                                    .listConsumerGroupOffsets("drumline-ingest")
                                    .partitionsToOffsetAndMetadata()
                                    .get()
                                    .values()
                                    .stream()
                                    .anyMatch(committed -> committed != null && committed.offset() == offset));
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }
}
