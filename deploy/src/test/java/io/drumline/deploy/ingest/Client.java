package io.drumline.deploy.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.drumline.deploy.harness.Http;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.board.Item;
import io.drumline.domain.port.Boards;
import io.quarkus.arc.Arc;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** One board of the running service, as a script sees it. */
public final class Client {
    private static final ObjectMapper JSON = new ObjectMapper();

    public record Answer(int status, JsonNode json, Optional<String> link) {
        public String text(String field) {
            return json.path(field).asText();
        }
    }

    public final BoardKey key = new BoardKey("ingest-" + UUID.randomUUID());
    public final Boards boards = Arc.container().instance(Boards.class).get();

    /** JSON is written with single quotes here, and $B stands for the board. */
    public String json(String text) {
        return text.replace('\'', '"').replace("$B", key.value());
    }

    public Answer call(String method, String path, String body) {
        return call(method, path, "application/json", json(body));
    }

    public Answer call(String method, String path, String type, String body) {
        HttpResponse<String> response = Http.asAdmin(method, json(path), type, body);
        try {
            return new Answer(
                    response.statusCode(),
                    JSON.readTree(response.body()),
                    response.headers().firstValue("Link"));
        } catch (IOException e) {
            throw new UncheckedIOException(response.statusCode() + " " + response.body(), e);
        }
    }

    public Answer put(String settings) {
        return call("PUT", "/boards/$B", settings);
    }

    /** Posts events, and returns a revision that has them. */
    public long post(String events) {
        return folded(call("POST", "/boards/$B/events", events));
    }

    public long folded(Answer accepted) {
        assertThat(accepted.status()).as(accepted.json().toString()).isEqualTo(202);
        return folded(accepted.text("receipt"));
    }

    public long folded(String receipt) {
        return eventually(() -> boards.revisionWith(key, receipt), OptionalLong::isPresent)
                .orElseThrow();
    }

    /** Waits for every record sent so far with the board as its key. */
    public long caughtUp() {
        return post("[]");
    }

    public Board board() {
        return boards.read(key).orElseThrow();
    }

    public List<String> items() {
        return board().items().stream().map(Item::key).toList();
    }

    /** The estimate of an item's first task. */
    public double hours(String item) {
        Item found = board().items().stream()
                .filter(one -> one.key().equals(item))
                .findFirst()
                .orElseThrow();
        return found.tasks().get(0).estimate().minutes() / 60.0;
    }

    public JsonNode deadLetters() {
        return call("GET", "/dead-letters?board=$B", "").json();
    }

    public static <T> T eventually(Callable<T> value, Predicate<T> wanted) {
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(2))
                .until(value, wanted);
    }
}
