package io.drumline.ingest.connector;

import io.drumline.ingest.outbound.Guard;
import io.drumline.ingest.outbound.Outbound;
import io.drumline.ingest.tracker.ResourceFrom;
import io.drumline.ingest.value.Spelling;
import io.quarkus.arc.All;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The kinds of tracker, and the way to a connector's own: the only place where credentials are decrypted. */
@Singleton
final class Trackers {
    static final String LOCKED = "The stored token and secret were encrypted with another key. Give every Drumline"
            + " process the same DRUMLINE_SECRET_KEY, or save the connector with its token and secret again.";

    private final Map<String, Tracker> byType = new TreeMap<>();
    private final Vault vault;
    private final Outbound outbound;
    private final Clock clock;

    Trackers(@All List<Tracker> trackers, ConnectorConfig config, Clock clock) {
        trackers.forEach(tracker -> byType.put(tracker.type(), tracker));
        this.vault = new Vault(config.secretKey().strip());
        this.outbound = new Outbound(new Guard(config.outboundAllow().orElse("")));
        this.clock = clock;
    }

    Tracker of(ConnectorSettings settings) {
        return Optional.ofNullable(byType.get(settings.type()))
                .orElseThrow(() -> Spelling.unknown("type", settings.type(), byType.keySet()));
    }

    ResourceFrom resourceFrom(ConnectorSettings settings) {
        return settings.resourceFrom().equals(ResourceFrom.DEFAULT)
                ? of(settings).usualResource()
                : settings.resourceFrom();
    }

    String seal(ConnectorKey key, Credentials credentials) {
        return vault.seal(key, credentials);
    }

    /** Empty if this process has another key. */
    Optional<Credentials> credentials(Connector connector) {
        return vault.open(connector.key(), connector.sealed());
    }

    /** Signs in to a connector that has a URL. Throws {@link TrackerFailure}. */
    Session open(Connector connector) {
        requireRested(connector);
        String token = credentials(connector).map(Credentials::token).orElseThrow(() -> new TrackerFailure(LOCKED));
        Tracker tracker = of(connector.settings());
        Remote.Line line = new Remote.Line(outbound::send, clock, Trackers::pause);
        return tracker.open(connector.settings(), new Remote(line, tracker, connector.settings(), token));
    }

    /** Throws {@link TrackerFailure} while the tracker has asked to be left alone. */
    void requireRested(Connector connector) {
        Instant restUntil = connector.restUntil();
        if (restUntil != null && restUntil.isAfter(clock.instant())) {
            throw new TrackerFailure(
                    "The tracker is limiting requests until " + restUntil.truncatedTo(ChronoUnit.SECONDS)
                            + ". Drumline will read it then.",
                    Duration.between(clock.instant(), restUntil));
        }
    }

    @PreDestroy
    void close() {
        outbound.close();
    }

    static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TrackerFailure("Drumline stopped during the read. It will read again after its start.");
        }
    }
}
