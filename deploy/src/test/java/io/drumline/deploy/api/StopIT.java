package io.drumline.deploy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.drumline.deploy.harness.Http;
import io.drumline.deploy.harness.Receiver;
import io.drumline.deploy.harness.ServerProcess;
import io.drumline.domain.board.BoardKey;
import io.drumline.ingest.store.Receipt;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StopIT {
    private static final String FAR_AHEAD = new Receipt.OfRevision(1_000_000).text(new BoardKey("web"));

    @TempDir
    Path folder;

    @Test
    void aBusyServerAnswersWhoeverWaitsAndStopsWithNothingInItsLog() throws Exception {
        try (Receiver receiver = new Receiver();
                ServerProcess server = new ServerProcess(folder.resolve("data"))
                        .withVariable("DRUMLINE_OUTBOUND_ALLOW", "127.0.0.1")
                        .start()) {
            Client client = new Client(server.uri("").toString(), server.token());
            receiver.start();
            client.planned("web", "A", 1);
            new Hooks(client, "web").add(receiver.url(), "");
            var waiting = meanwhile(() -> Client.send(client.request("/boards/web/plan?after=" + FAR_AHEAD)));
            List<HttpResponse<String>> answers = new CopyOnWriteArrayList<>();
            var writing = Stream.of("web", "app", "shop")
                    .map(board -> meanwhile(() -> writeUntilGone(client, board, answers)))
                    .toList();

            try (EventStream stream = client.stream("web", null)) {
                receiver.await(2);
                await().atMost(Duration.ofMinutes(1)).until(() -> answers.size() > 50);

                assertThat(server.stop()).isZero();

                assertThat(stream.ended).succeedsWithin(Duration.ofMinutes(1));
            }
            assertThat(server.err()).isEmpty();
            assertThat(Client.problem(waiting.get(), 503)).contains("is stopping");
            assertThat(writing).allSatisfy(writer -> assertThat(writer).succeedsWithin(Duration.ofMinutes(1)));
            assertThat(answers).filteredOn(answer -> answer.statusCode() != 202).allSatisfy(answer -> {
                assertThat(Client.problem(answer, 503)).contains("is stopping");
                assertThat(answer.headers().firstValue("Retry-After")).isPresent();
            });
        }
    }

    private static IOException writeUntilGone(Client client, String board, List<HttpResponse<String>> answers)
            throws InterruptedException {
        for (int n = 0; ; n++) {
            String events = IntStream.range(20 * n, 20 * n + 20)
                    .mapToObj(cell -> "{\"item\": \"I%d\", \"resource\": \"R%d\", \"estimate\": %d}"
                            .formatted(cell % 31, cell % 4, 1 + cell % 17))
                    .collect(Collectors.joining(",", "[", "]"));
            try {
                answers.add(Http.CLIENT.send(
                        client.request("/boards/" + board + "/events")
                                .POST(HttpRequest.BodyPublishers.ofString(events))
                                .build(),
                        HttpResponse.BodyHandlers.ofString()));
            } catch (IOException gone) {
                return gone;
            }
        }
    }

    private static <T> FutureTask<T> meanwhile(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(task).start();
        return task;
    }
}
