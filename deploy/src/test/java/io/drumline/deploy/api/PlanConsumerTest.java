package io.drumline.deploy.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.api.watch.Pace;
import io.drumline.api.watch.PlanWatcher;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.port.Plans;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PlanConsumerTest {
    @Inject
    PlanWatcher watcher;

    @Inject
    Plans plans;

    @Test
    void thePlansTopicWakesAWaiterThatNeverPolls() throws InterruptedException {
        BoardKey key = new BoardKey("api-news");
        CountDownLatch looked = new CountDownLatch(1);
        var woken = watcher.until(key, new Pace(Duration.ofDays(1), Duration.ofDays(1)), () -> {
                    Optional<Headline> found = plans.headline(key);
                    looked.countDown();
                    return found;
                })
                .map(Headline::order)
                .subscribeAsCompletionStage();
        assertThat(looked.await(1, TimeUnit.MINUTES)).isTrue();

        Client.shared().estimate("api-news", "A", "Dev", 1);

        assertThat(woken).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(List.of("A"));
    }
}
