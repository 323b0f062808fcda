package io.drumline.deploy.wiring;

import io.drumline.deploy.backing.Backing;
import io.quarkus.arc.Unremovable;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.Config;

/**
 * Gives every Kafka client the settings with which the topics were made. Quarkus's own bean would take any variable
 * that begins with KAFKA, blank ones too, and expand the dollar signs of a password.
 */
@Singleton
final class KafkaClients {
    @Produces
    @Singleton
    @Unremovable
    @Identifier("default-kafka-broker")
    Map<String, Object> settings(Config config) {
        Map<String, Object> settings = new HashMap<>();
        settings.put("bootstrap.servers", config.getValue("kafka.bootstrap.servers", String.class));
        for (String name : config.getPropertyNames()) {
            if (name.startsWith(Backing.KAFKA_SECURITY)) {
                settings.put(name.substring(Backing.KAFKA_SECURITY.length()), config.getValue(name, String.class));
            }
        }
        return Map.copyOf(settings);
    }
}
