package io.drumline.deploy.wiring;

import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Names each consumer after its node and channel, so that a killed server takes its partitions back at once. */
@Singleton
final class StaticMembership implements ClientCustomizer<Map<String, Object>> {
    private final String node;

    StaticMembership(@ConfigProperty(name = "drumline.node") String node) {
        this.node = node;
    }

    @Override
    public Map<String, Object> customize(String channel, Config channelConfig, Map<String, Object> client) {
        if (!client.containsKey(ConsumerConfig.GROUP_ID_CONFIG)) {
            return client;
        }
        Map<String, Object> named = new HashMap<>(client);
        named.putIfAbsent(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, node + "-" + channel.replaceAll("[^\\w-]", "-"));
        return named;
    }
}
