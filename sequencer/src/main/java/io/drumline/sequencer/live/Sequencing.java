package io.drumline.sequencer.live;

import io.drumline.domain.board.BoardKey;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.port.BoardSummary;
import io.drumline.domain.port.Boards;
import io.drumline.sequencer.history.PlanHistory;
import io.drumline.sequencer.json.PlanJson;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** The sequencer's way in: hears which boards changed, and catches up with those that changed while it was down. */
@ApplicationScoped
class Sequencing {
    private static final Logger LOG = Logger.getLogger(Sequencing.class);

    /** More than the cores, since large boards wait here for their turn. */
    private final ScheduledExecutorService firstPlans = Executors.newScheduledThreadPool(4, named("drumline-plan"));

    private final ExecutorService searches = Executors.newSingleThreadExecutor(named("drumline-search"));
    private final PlanQueue queue;
    private final Boards boards;
    private final PlanHistory history;
    private final PlanPublisher publisher;
    private final PlanJson json;

    record Announcement(String board, long revision, boolean deleted) {}

    Sequencing(BoardRounds rounds, Boards boards, PlanHistory history, PlanPublisher publisher, PlanJson json) {
        this.boards = boards;
        this.history = history;
        this.publisher = publisher;
        this.json = json;
        queue = new PlanQueue(rounds, firstPlans, searches, System::nanoTime);
    }

    /** Acknowledged at once: should the process die before the board is planned, the next start finds it behind. */
    @Incoming("boards-in")
    void hear(ConsumerRecord<String, String> record) {
        try {
            Announcement said = json.read(record.value(), Announcement.class);
            queue.announce(new BoardKey(said.board()), said.deleted() ? Long.MAX_VALUE : said.revision());
        } catch (RuntimeException e) {
            LOG.warnf("Skipped the record at offset %d of %s: %s", record.offset(), record.topic(), e);
        }
    }

    void catchUp(
            @Observes StartupEvent started,
            @ConfigProperty(name = "mp.messaging.incoming.boards-in.enabled", defaultValue = "true") boolean enabled) {
        if (!enabled) {
            return;
        }
        history.unpublished().forEach(publisher::publish);
        Map<String, Headline> planned = new HashMap<>();
        history.headlines().forEach(headline -> planned.put(headline.board(), headline));
        for (BoardSummary board : boards.all()) {
            if (!BoardRounds.isSettled(
                    board, Optional.ofNullable(planned.remove(board.key().value())))) {
                queue.announce(board.key(), board.revision());
            }
        }
        planned.keySet().forEach(deleted -> queue.announce(new BoardKey(deleted), Long.MAX_VALUE));
    }

    void stop(@Observes ShutdownEvent stopping) throws InterruptedException {
        queue.close();
        for (ExecutorService threads : List.of(searches, firstPlans)) {
            threads.shutdown();
            if (!threads.awaitTermination(2, TimeUnit.SECONDS)) {
                threads.shutdownNow();
            }
        }
    }

    private static ThreadFactory named(String name) {
        ClassLoader application = Thread.currentThread().getContextClassLoader();
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            thread.setContextClassLoader(application);
            return thread;
        };
    }
}
