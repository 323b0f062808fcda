package io.drumline.ingest.connector;

import io.drumline.domain.BadInput;
import io.drumline.domain.audit.Deed;
import io.drumline.domain.audit.DeedKind;
import io.drumline.domain.port.Audit;
import io.drumline.domain.port.Belongings;
import io.drumline.ingest.intake.Intake;
import io.drumline.ingest.tracker.Differences;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Makes, changes and removes connectors. */
@Singleton
final class Setup {
    record Saved(boolean created, String receipt) {}

    private final ConnectorTable connectors;
    private final MirrorTable table;
    private final Trackers trackers;
    private final Mirrors mirrors;
    private final Outbox outbox;
    private final Turns turns;
    private final List<Belongings> belongings;
    private final Clock clock;
    private final Audit audit;

    Setup(
            ConnectorTable connectors,
            MirrorTable table,
            Trackers trackers,
            Mirrors mirrors,
            Outbox outbox,
            Turns turns,
            @All List<Belongings> belongings,
            Clock clock,
            Audit audit) {
        this.connectors = connectors;
        this.table = table;
        this.trackers = trackers;
        this.mirrors = mirrors;
        this.outbox = outbox;
        this.turns = turns;
        this.belongings = belongings;
        this.clock = clock;
        this.audit = audit;
    }

    Saved put(ConnectorKey key, ConnectorForm form) {
        ConnectorSettings settings = form.settings();
        trackers.of(settings).check(settings);
        Deed deed = turns.take(key.board(), () -> {
            Optional<Connector> old = connectors.find(key);
            Credentials stored = old.flatMap(trackers::credentials).orElse(Credentials.NONE);
            Credentials credentials = form.credentials(
                    stored, old.map(connector -> connector.settings().url()).orElse(null));
            old.ifPresent(connector -> leave(connector, settings));
            connectors.put(key, settings, trackers.seal(key, credentials), clock.instant());
            return old.map(last -> ConnectorDeeds.changed(key, last.settings(), stored, settings, credentials))
                    .orElseGet(() -> ConnectorDeeds.created(key, settings));
        });
        audit.record(deed);
        // A new resourceFrom needs no read, and the write makes the board if there is none.
        return new Saved(deed.kind() == DeedKind.CONNECTOR_CREATED, mirrors.edit(key, (connector, mirror) -> {}));
    }

    void delete(ConnectorKey key, boolean withItems) {
        turns.take(key.board(), () -> {
            connectors.get(key);
            if (withItems) {
                outbox.add(key.board(), Differences.between(table.items(key), List.of(), Intake.onArrival()::next));
            }
            connectors.delete(key);
            belongings.forEach(kept -> kept.dropWith(key.board(), key.name()));
            return key;
        });
        audit.record(ConnectorDeeds.deleted(key, withItems));
        outbox.sendLeftOver(key.board());
    }

    private void leave(Connector old, ConnectorSettings next) {
        ConnectorSettings last = old.settings();
        if (!last.type().equals(next.type())) {
            throw new BadInput("field \"type\": connector " + old.key().name() + " is of type " + last.type()
                    + ". Delete it first, or choose another name.");
        }
        if (last.url() != null && next.url() != null && !last.url().equalsIgnoreCase(next.url())) {
            Mirror mirror = table.load(old);
            mirror.forgetTimes();
            table.save(old.key(), mirror);
            connectors.set(old.key(), "site = '{}', last_read = null");
        }
    }
}
