package io.drumline.sequencer.live;

import io.drumline.domain.Daemons;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.port.Availability;
import io.drumline.domain.port.Availability.Service;
import io.drumline.domain.port.Role;
import io.drumline.domain.port.Roles;
import io.drumline.domain.port.Topics;
import io.drumline.sequencer.json.PlanJson;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** The sequencer's way in: hears which boards changed. */
@ApplicationScoped
class RevisionConsumer {
    private static final Logger LOG = Logger.getLogger(RevisionConsumer.class);

    /** More than the cores, since large boards wait here for their turn. */
    private final ScheduledThreadPoolExecutor firstPlans =
            new ScheduledThreadPoolExecutor(4, Daemons.named("drumline-plan", Thread.MIN_PRIORITY + 1));

    private final ExecutorService searches =
            Executors.newSingleThreadExecutor(Daemons.named("drumline-search", Thread.MIN_PRIORITY));
    private final PlanQueue queue;
    private final CatchUp catchUp;
    private final PlanPublisher publisher;
    private final PlanJson json;
    private final PlanMeters meters;

    record Announcement(String board, long revision, boolean deleted) {}

    RevisionConsumer(
            BoardRounds rounds,
            CatchUp catchUp,
            PlanPublisher publisher,
            Availability availability,
            PlanJson json,
            PlanMeters meters) {
        this.meters = meters;
        this.catchUp = catchUp;
        this.publisher = publisher;
        this.json = json;
        queue = new PlanQueue(
                rounds, firstPlans, searches, System::nanoTime, () -> availability.isDown(Service.POSTGRESQL));
    }

    /** Acknowledged at once: should the process die before the board is planned, {@link CatchUp} finds it behind. */
    @Incoming("boards-in")
    void hear(ConsumerRecord<String, String> record) {
        try {
            Announcement said = json.read(record.value(), Announcement.class);
            Header changedAt = record.headers().lastHeader(Topics.CHANGED_AT);
            if (changedAt != null && !said.deleted()) {
                meters.changed(
                        new BoardKey(said.board()),
                        said.revision(),
                        Instant.parse(new String(changedAt.value(), StandardCharsets.UTF_8)));
            }
            queue.announce(new BoardKey(said.board()), said.deleted() ? Long.MAX_VALUE : said.revision());
        } catch (RuntimeException e) {
            LOG.warnf("Skipped the record at offset %d of %s: %s", record.offset(), record.topic(), e);
        }
    }

    void start(@Observes StartupEvent started, Roles roles) {
        if (roles.has(Role.SEQUENCER)) {
            // A thread that a search started could not rise above the search's priority.
            firstPlans.prestartAllCoreThreads();
            catchUp.start(queue);
        }
    }

    void stop(@Observes ShutdownEvent stopping) {
        catchUp.stop();
        queue.close();
        Daemons.stop(firstPlans, searches);
        publisher.awaitSent();
    }
}
