package io.drumline.sequencer.live;

import io.drumline.domain.plan.Headline;
import io.drumline.sequencer.history.PlanHistory;
import io.drumline.sequencer.json.PlanJson;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;

/** Puts stored plans and their signals on their topics. A final plan counts as published only once Kafka has it. */
@ApplicationScoped
class PlanPublisher {
    private static final Logger LOG = Logger.getLogger(PlanPublisher.class);
    private static final int GRACE_SECONDS = 2;

    private final MutinyEmitter<Record<String, String>> plans;
    private final MutinyEmitter<Record<String, String>> signals;
    private final PlanHistory history;
    private final PlanJson json;
    private final Map<String, CompletableFuture<Void>> sending = new ConcurrentHashMap<>();

    PlanPublisher(
            @Channel("plans-out") @OnOverflow(value = OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<Record<String, String>> plans,
            @Channel("signals-out") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<Record<String, String>> signals,
            PlanHistory history,
            PlanJson json) {
        this.signals = signals;
        this.plans = plans;
        this.history = history;
        this.json = json;
    }

    /** While Kafka is away, its client keeps trying for minutes. */
    boolean isSending(Headline headline) {
        return sending.containsKey(nameOf(headline));
    }

    /** At a stop. What Kafka has not taken by then is left to {@link CatchUp}. */
    void awaitSent() {
        CompletableFuture.allOf(sending.values().toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, GRACE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private static String nameOf(Headline headline) {
        return headline.board() + " " + headline.position();
    }

    void publish(Headline headline) {
        CompletableFuture<Void> over = new CompletableFuture<>();
        sending.put(nameOf(headline), over);
        List<Uni<Void>> sent = new ArrayList<>(List.of(plans.send(Record.of(headline.board(), json.json(headline)))));
        headline.signals().forEach(signal -> sent.add(signals.send(Record.of(headline.board(), json.json(signal)))));
        Uni.combine()
                .all()
                .unis(sent)
                .discardItems()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(() -> {
                    if (headline.isFinal()) {
                        history.markPublished(headline);
                    }
                })
                .onTermination()
                .invoke(() -> {
                    sending.remove(nameOf(headline), over);
                    over.complete(null);
                })
                .subscribe()
                .with(
                        done -> {},
                        failure -> LOG.warnf(
                                "The plan of %s at revision %d is stored, but not yet published: %s",
                                headline.board(), headline.revision(), failure));
    }
}
