package io.drumline.deploy.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** The server-sent events of one connection. */
final class EventStream implements Flow.Subscriber<String>, AutoCloseable {
    /** A comment is the field without a name. */
    record Sent(Map<String, String> fields) {
        long id() {
            return Long.parseLong(fields.get("id"));
        }

        JsonNode data() {
            return Client.json(fields.get("data"));
        }
    }

    final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final BlockingQueue<Sent> events = new LinkedBlockingQueue<>();
    private final Map<String, String> fields = new HashMap<>();

    Sent next() throws InterruptedException {
        return Objects.requireNonNull(events.poll(1, TimeUnit.MINUTES), "The stream is silent.");
    }

    /** The plan events up to the first that matches, which is the last of the list. */
    List<Sent> plansUntil(Predicate<JsonNode> last) throws InterruptedException {
        List<Sent> plans = new ArrayList<>();
        int heartbeats = 0;
        while (plans.isEmpty() || !last.test(plans.get(plans.size() - 1).data())) {
            Sent event = next();
            if ("plan".equals(event.fields().get("event"))) {
                plans.add(event);
            } else if (event.fields().containsKey("")) {
                assertThat(++heartbeats)
                        .as("heartbeats without the awaited plan, after %s", plans)
                        .isLessThan(6);
            }
        }
        return plans;
    }

    @Override
    public void onSubscribe(Flow.Subscription opened) {
        subscription.complete(opened);
        opened.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(String line) {
        if (!line.isEmpty()) {
            fields.put(
                    line.substring(0, line.indexOf(':')),
                    line.substring(line.indexOf(':') + 1).strip());
        } else if (!fields.isEmpty()) {
            events.add(new Sent(Map.copyOf(fields)));
            fields.clear();
        }
    }

    @Override
    public void onError(Throwable failure) {
        ended.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        ended.complete(null);
    }

    @Override
    public void close() {
        subscription.join().cancel();
    }
}
