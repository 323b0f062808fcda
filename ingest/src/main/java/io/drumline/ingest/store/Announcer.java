package io.drumline.ingest.store;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.drumline.domain.port.Topics;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.Record;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Says on the boards topic which revision a board is at. Announcements may repeat and overtake each other. */
@Singleton
public final class Announcer {
    private static final Logger LOG = Logger.getLogger(Announcer.class);

    private final MutinyEmitter<Record<String, String>> topic;

    Announcer(
            @Channel("boards-out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<Record<String, String>> topic) {
        this.topic = topic;
    }

    /** Completes once Kafka has the announcement. */
    public CompletableFuture<Void> announce(Revision revision, Instant changedAt) {
        return send(revision, changedAt).subscribeAsCompletionStage();
    }

    /** For a write that is committed whatever Kafka does: returns at once, and tries until Kafka has it. */
    public void announceSoon(Revision revision) {
        send(revision, Instant.now())
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(5))
                .indefinitely()
                .subscribe()
                .with(sent -> {}, failure -> LOG.warnf(failure, "Could not announce %s", revision));
    }

    private Uni<Void> send(Revision revision, Instant changedAt) {
        if (revision.number() == 0) {
            // Only dead letters have named this board: it never existed.
            return Uni.createFrom().voidItem();
        }
        String board = revision.board().value();
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("board", board).put("revision", revision.number());
        if (revision.deleted()) {
            json.put("deleted", true);
        }
        var header = new RecordHeader(Topics.CHANGED_AT, changedAt.toString().getBytes(StandardCharsets.UTF_8));
        return Uni.createFrom()
                .deferred(() -> topic.sendMessage(Message.of(Record.of(board, json.toString()))
                        .addMetadata(OutgoingKafkaRecordMetadata.builder()
                                .withHeaders(List.of(header))
                                .build())));
    }
}
