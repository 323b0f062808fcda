package io.drumline.api.watch;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Reads the plans topic, and tells the listeners of each record's board. */
@Singleton
@Identifier("plan-news")
final class PlanConsumer implements KafkaConsumerRebalanceListener {
    private final PlanListeners listeners;

    PlanConsumer(PlanListeners listeners) {
        this.listeners = listeners;
    }

    @Incoming("plans-in")
    void hear(ConsumerRecord<String, byte[]> plan) {
        if (plan.key() != null) {
            listeners.ring(plan.key());
        }
    }

    /** Reading starts at the topic's end. Once that is fixed, one more look finds every plan from before it. */
    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        partitions.forEach(consumer::position);
        listeners.ringAll();
    }
}
