package io.drumline.api.watch;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Rings the bell for each record on the plans topic. */
@Singleton
@Identifier("plan-news")
final class PlanNews implements KafkaConsumerRebalanceListener {
    private final Bell bell;

    PlanNews(Bell bell) {
        this.bell = bell;
    }

    @Incoming("plans-in")
    void hear(ConsumerRecord<String, byte[]> plan) {
        if (plan.key() != null) {
            bell.ring(plan.key());
        }
    }

    /** Reading starts at the topic's end. Once that is fixed, one more look finds every plan from before it. */
    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        partitions.forEach(consumer::position);
        bell.ringAll();
    }
}
