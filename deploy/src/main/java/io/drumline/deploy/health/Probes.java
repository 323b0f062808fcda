package io.drumline.deploy.health;

import io.drumline.domain.port.Availability;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.Readiness;

/** Runs the probes, and tells the modules what they find. */
@Singleton
final class Probes implements Availability {
    private final Probe kafka;
    private final Probe database;

    Probes(@Readiness KafkaProbe kafka, @Readiness DatabaseProbe database) {
        this.kafka = kafka;
        this.database = database;
    }

    void start(@Observes StartupEvent started) {
        kafka.start();
        database.start();
    }

    void stop(@Observes ShutdownEvent stopping) {
        kafka.stop();
        database.stop();
    }

    @Override
    public boolean isDown(Service service) {
        return switch (service) {
            case KAFKA -> kafka.isDown();
            case POSTGRESQL -> database.isDown();
        };
    }
}
