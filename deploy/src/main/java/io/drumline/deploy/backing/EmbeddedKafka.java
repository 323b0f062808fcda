package io.drumline.deploy.backing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A lone Kafka broker and its controller, in this process and on loopback only. */
final class EmbeddedKafka implements AutoCloseable {
    private static final String LOGS = "kafka";
    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private final KafkaRaftServer server;
    private final String address;

    private EmbeddedKafka(KafkaRaftServer server, String address) {
        this.server = server;
        this.address = address;
    }

    static EmbeddedKafka start(DataFolder folder, int port) {
        Path logs = folder.resolve(LOGS);
        String address = Ports.LOOPBACK + ":" + port;
        KafkaHalt.explain(logs);
        try {
            folder.privateFolder(LOGS);
            if (!Files.exists(logs.resolve("meta.properties"))) {
                format(logs.toString());
            }
            var server = new KafkaRaftServer(new KafkaConfig(settings(logs, address), false), Time.SYSTEM);
            server.startup();
            return new EmbeddedKafka(server, address);
        } catch (Exception e) {
            throw new CannotStart(
                    "The embedded Kafka did not start",
                    e,
                    "Check " + logs + ", or set DRUMLINE_KAFKA to use a cluster.");
        }
    }

    String address() {
        return address;
    }

    private static void format(String logs) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(NODE)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName(CONTROLLER)
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .addDirectory(logs)
                .setMetadataLogDirectory(logs)
                .run();
    }

    private static Map<String, String> settings(Path logs, String address) {
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        return Map.ofEntries(
                entry("process.roles", "broker,controller"),
                entry("node.id", String.valueOf(NODE)),
                entry("log.dirs", logs.toString()),
                entry("listeners", "PLAINTEXT://" + address + "," + CONTROLLER + "://" + controller),
                entry("advertised.listeners", "PLAINTEXT://" + address),
                entry("controller.listener.names", CONTROLLER),
                entry("controller.quorum.voters", NODE + "@" + controller),
                entry("auto.create.topics.enable", "false"),
                entry("offsets.topic.replication.factor", "1"),
                entry("offsets.topic.num.partitions", "1"),
                entry("transaction.state.log.replication.factor", "1"),
                entry("transaction.state.log.min.isr", "1"),
                entry("group.initial.rebalance.delay.ms", "0"),
                // After a kill, the broker may not register again until its old session has run out.
                entry("broker.session.timeout.ms", "4000"),
                entry("broker.heartbeat.interval.ms", "500"),
                // The broker's own logs, and topics without settings, shrink only by whole segments too.
                entry("log.segment.bytes", TopicSetup.SEGMENT_BYTES),
                entry("log.roll.ms", TopicSetup.SEGMENT_MILLIS),
                entry("offsets.topic.segment.bytes", TopicSetup.SEGMENT_BYTES),
                entry("metadata.log.segment.bytes", TopicSetup.SEGMENT_BYTES),
                entry("metadata.max.retention.bytes", TopicSetup.SEGMENT_BYTES),
                // After a long stop, what is still unread is folded before its age can remove it.
                entry("log.initial.task.delay.ms", "600000"),
                // The default takes 128 MB of the heap.
                entry("log.cleaner.dedupe.buffer.size", String.valueOf(4 << 20)),
                entry("num.network.threads", "2"),
                entry("num.io.threads", "4"),
                entry("background.threads", "2"));
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
