package io.drumline.sequencer.live;

import io.drumline.domain.port.Topics;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;

/** The boards that Kafka has given to this process: those whose announcements go to its partitions. */
@Singleton
@Identifier("sequencer-share")
final class Share implements KafkaConsumerRebalanceListener {
    private final Set<Integer> held = ConcurrentHashMap.newKeySet();
    private volatile int partitions = 1;
    private volatile Runnable whenGiven = () -> {};

    void whenGiven(Runnable listener) {
        whenGiven = listener;
    }

    /** By the rule of Kafka's producer. */
    boolean has(String board) {
        return held.contains(Utils.toPositive(Utils.murmur2(board.getBytes(StandardCharsets.UTF_8))) % partitions);
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> given) {
        if (!given.isEmpty()) {
            partitions =
                    Math.max(partitions, consumer.partitionsFor(Topics.BOARDS).size());
            given.forEach(partition -> held.add(partition.partition()));
            whenGiven.run();
        }
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> taken) {
        taken.forEach(partition -> held.remove(partition.partition()));
    }
}
