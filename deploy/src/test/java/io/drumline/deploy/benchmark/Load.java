package io.drumline.deploy.benchmark;

import io.drumline.domain.port.Topics;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Steady writes to some boards, by HTTP and by Kafka. Each has two events: a finished item, which no later write
 * touches and so shows that the write arrived, and a new estimate for an open item, which changes the order.
 */
final class Load implements AutoCloseable {
    private static final int OPEN_ITEMS = 8;
    private static final int PAUSE_MILLIS = 500;
    private static final String EVENTS = """
            [{"board": "%1$s", "id": "%2$s-a", "at": "%3$s", "item": "%2$s", "resource": "Dev", "estimate": 1, "status": "done"},
             {"board": "%1$s", "id": "%2$s-b", "at": "%3$s", "item": "%4$s", "resource": "Dev", "estimate": %5$d}]""";

    record Write(String board, String mark, Instant at, String item, int hours) {
        String json() {
            return EVENTS.formatted(board, mark, at, item, hours);
        }
    }

    final List<String> boards;
    final Queue<Write> sent = new ConcurrentLinkedQueue<>();
    final Queue<Write> acknowledgedByHttp = new ConcurrentLinkedQueue<>();
    final Queue<Write> acknowledgedByKafka = new ConcurrentLinkedQueue<>();
    final Queue<Rest.Reply> refusals = new ConcurrentLinkedQueue<>();

    private final ScheduledExecutorService threads;
    private final List<Future<?>> writers = new ArrayList<>();
    private final KafkaProducer<String, String> producer;
    private final Rest rest;
    private final Random random;
    private final Instant began = Instant.now();

    Load(Rest rest, String kafka, List<String> boards, long seed) {
        this.rest = rest;
        this.boards = boards;
        random = new Random(seed);
        producer =
                new KafkaProducer<>(Map.of("bootstrap.servers", kafka), new StringSerializer(), new StringSerializer());
        threads = Executors.newScheduledThreadPool(2 * boards.size());
        for (String board : boards) {
            for (Runnable writer : List.<Runnable>of(() -> post(board), () -> produce(board))) {
                writers.add(threads.scheduleWithFixedDelay(
                        writer, random.nextInt(PAUSE_MILLIS), PAUSE_MILLIS, TimeUnit.MILLISECONDS));
            }
        }
    }

    /** Waits for a final plan, on each board, of a write made now. Earlier ones are ahead of it on its partition. */
    void awaitCatchUp() {
        Map<String, String> receipts = new HashMap<>();
        for (String board : boards) {
            Write write = next(board);
            receipts.put(board, rest.post(board + "/events", write.json()));
            acknowledgedByHttp.add(write);
        }
        receipts.forEach(rest::finalPlan);
    }

    /** Returns once no write is on its way. */
    void stop() throws InterruptedException, ExecutionException {
        for (Future<?> writer : writers) {
            if (!writer.cancel(false)) {
                writer.get();
            }
        }
        threads.shutdown();
        Rest.patiently().until(threads::isTerminated);
        producer.flush();
    }

    @Override
    public void close() {
        threads.shutdownNow();
        producer.close(Duration.ZERO);
    }

    private void post(String board) {
        Write write = next(board);
        Rest.Reply reply = rest.call("POST", board + "/events", write.json());
        if (reply.status() == 202) {
            acknowledgedByHttp.add(write);
        } else if (reply.status() != Rest.UNREACHABLE) {
            refusals.add(reply);
        }
    }

    private void produce(String board) {
        Write write = next(board);
        var unused =
                producer.send(new ProducerRecord<>(Topics.TASK_ESTIMATES, board, write.json()), (stored, failure) -> {
                    if (failure == null) {
                        acknowledgedByKafka.add(write);
                    }
                });
    }

    private synchronized Write next(String board) {
        int number = sent.size();
        Write write = new Write(
                board,
                "done-" + number,
                began.plusMillis(number),
                "open-" + random.nextInt(OPEN_ITEMS),
                1 + random.nextInt(40));
        sent.add(write);
        return write;
    }
}
