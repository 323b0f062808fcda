package io.drumline.ingest.intake;

import io.drumline.domain.board.BoardKey;
import io.drumline.ingest.store.Announcer;
import io.drumline.ingest.store.BoardStore;
import io.drumline.ingest.store.Revision;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Folds, commits, announces and only then acknowledges, so that a crash between any two steps loses nothing. */
@Singleton
public final class EstimateConsumer {
    private final BoardStore store;
    private final Announcer announcer;
    private final Writes writes;
    private final DeadLetters deadLetters;
    private final Outages outages;
    private final MemoryBudget memory;
    private final Clock clock;

    EstimateConsumer(
            BoardStore store,
            Announcer announcer,
            Writes writes,
            DeadLetters deadLetters,
            Outages outages,
            MemoryBudget memory,
            Clock clock) {
        this.memory = memory;
        this.store = store;
        this.announcer = announcer;
        this.writes = writes;
        this.deadLetters = deadLetters;
        this.outages = outages;
        this.clock = clock;
    }

    @Incoming("estimates-in")
    @Blocking
    public void consume(ConsumerRecords<byte[], byte[]> records) {
        Map<Optional<BoardKey>, List<Delivery>> byBoard = new LinkedHashMap<>();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            Delivery delivery = Delivery.of(record);
            byBoard.computeIfAbsent(delivery.board(), board -> new ArrayList<>())
                    .add(delivery);
        }
        outages.waitOut(() -> {
            List<CompletableFuture<Void>> announcements = new ArrayList<>();
            byBoard.forEach((board, deliveries) -> {
                if (board.isEmpty()) {
                    setAside(deliveries);
                    return;
                }
                for (List<Delivery> run : runs(deliveries)) {
                    announcements.add(announcer.announce(
                            fold(board.get(), run),
                            Instant.ofEpochMilli(run.get(0).arrivalMillis(clock))));
                }
            });
            return CompletableFuture.allOf(announcements.toArray(CompletableFuture<?>[]::new));
        });
    }

    /** A staged write ends a transaction, so that only one is in memory at a time. */
    private static List<List<Delivery>> runs(List<Delivery> deliveries) {
        List<List<Delivery>> runs = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= deliveries.size(); to++) {
            if (to == deliveries.size() || deliveries.get(to - 1).staged().isPresent()) {
                runs.add(deliveries.subList(from, to));
                from = to;
            }
        }
        return runs;
    }

    private Revision fold(BoardKey board, List<Delivery> deliveries) {
        try {
            return foldTogether(board, deliveries);
        } catch (RuntimeException e) {
            String reason = Faults.refusal(e).orElseThrow(() -> e);
            if (deliveries.size() == 1) {
                return foldTogether(board, List.of(deliveries.get(0).refused(reason)));
            }
            int half = deliveries.size() / 2;
            fold(board, deliveries.subList(0, half));
            return fold(board, deliveries.subList(half, deliveries.size()));
        }
    }

    private Revision foldTogether(BoardKey board, List<Delivery> deliveries) {
        Supplier<Revision> fold =
                () -> store.edit(board, edit -> new BoardBatch(edit, writes, deadLetters, clock).fold(deliveries));
        return deliveries.stream().anyMatch(one -> one.staged().isPresent()) ? memory.folding(fold) : fold.get();
    }

    private void setAside(List<Delivery> boardless) {
        QuarkusTransaction.requiringNew().run(() -> {
            for (Delivery delivery : boardless) {
                deadLetters.add(
                        delivery, TimeUnit.MILLISECONDS.toNanos(delivery.arrivalMillis(clock)), delivery.fault());
            }
        });
    }
}
