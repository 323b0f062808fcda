package io.drumline.api.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.drumline.domain.Busy;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrialQueueTest {
    @Test
    void aFullQueueRefusesWithATimeToRetryAndThenAnswersThoseThatWaited() {
        TrialQueue queue = new TrialQueue();
        CompletableFuture<String> gate = new CompletableFuture<>();
        List<CompletableFuture<String>> taken =
                Stream.generate(() -> queue.submit(gate::join)).limit(9).toList();

        assertThatThrownBy(() -> queue.submit(gate::join).cancel(true))
                .isInstanceOfSatisfying(
                        Busy.class, busy -> assertThat(busy.retrySeconds()).isEqualTo(2));

        gate.complete("planned");
        assertThat(taken).extracting(CompletableFuture::join).containsOnly("planned");
        assertThat(queue.submit(() -> "next").join()).isEqualTo("next");
        queue.stop();
    }
}
