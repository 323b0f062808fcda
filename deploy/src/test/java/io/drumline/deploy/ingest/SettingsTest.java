package io.drumline.deploy.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.drumline.domain.BadInput;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.port.BoardSummary;
import io.drumline.domain.port.Revisions;
import io.drumline.domain.port.Topics;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SettingsTest {
    @Inject
    Revisions revisions;

    private Client web;

    @BeforeEach
    void newBoard() {
        web = new Client();
    }

    @Test
    void aPutMakesTheBoardAndOnlyAChangeRaisesItsRevision() {
        Client.Answer made = web.put("{'name': 'Web'}");
        Client.Answer same = web.put(made.json().toString());
        Client.Answer changed = web.put("{'hoursPerPoint': 6}");

        assertThat(List.of(made, same, changed))
                .extracting(Client.Answer::status, answer -> web.folded(answer.text("receipt")))
                .containsExactly(tuple(201, 1L), tuple(200, 1L), tuple(200, 2L));
        assertThat(made.text("name")).isEqualTo("Web");
        assertThat(web.board().settings().name()).isNull();
    }

    @Test
    void wrongSettingsAreRefusedAndMakeNoBoard() {
        Client.Answer refused = web.put("{'resources': [{'name': 'Dev', 'lanes': 0}]}");

        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.text("detail")).contains("lanes");
        assertThat(web.call("GET", "/boards/$B", "").status()).isEqualTo(404);
        assertThat(web.call("DELETE", "/boards/$B", "").status()).isEqualTo(404);
    }

    @Test
    void theSettingsEndWithTheResourcesThatOnlyEventsName() {
        web.put("{'resources': [{'name': 'QA'}]}");
        web.post("{'item': 'A', 'resource': 'Dev', 'estimate': 1}");

        assertThat(web.call("GET", "/boards/$B", "").json().path("resources").findValuesAsText("name"))
                .containsExactly("QA", "Dev");
    }

    @Test
    void aBoardMadeAgainIsEmptyAndRepeatsNoRevision() {
        web.post("{'item': 'A'}");
        assertThat(web.items()).containsExactly("A");

        assertThat(web.call("DELETE", "/boards/$B", "").status()).isEqualTo(204);
        assertThat(web.boards.all()).extracting(BoardSummary::key).doesNotContain(web.key);
        web.post("{'item': 'B'}");

        assertThat(web.items()).containsExactly("B");
        assertThat(web.boards.summary(web.key)).contains(new BoardSummary(web.key, null, 3, 3));
        Client.eventually(
                () -> PlainKafka.values(Topics.BOARDS, web.key),
                values -> values.contains(web.json("{'board':'$B','revision':2,'deleted':true}")));
    }

    @Test
    void writersOfOneBoardEachGetARevisionOfTheirOwn() {
        web.put("{}");
        List<Long> given = new CopyOnWriteArrayList<>();

        Stream.generate(() -> CompletableFuture.runAsync(
                        () -> revisions.advance(web.key, given::add), work -> new Thread(work).start()))
                .limit(8)
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(given).containsExactly(2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L);
    }

    @Test
    void anAdvanceWhoseWorkFailsLeavesTheRevision() {
        assertThat(revisions.advance(web.key, revision -> {})).isEmpty();
        web.put("{}");

        assertThatThrownBy(() -> revisions.advance(web.key, revision -> {
                    throw new BadInput("no");
                }))
                .isInstanceOf(BadInput.class);

        assertThat(web.folded(revisions.advance(web.key, revision -> {}).orElseThrow()))
                .isEqualTo(2);
    }

    @Test
    void aReceiptIsSafeInAUrlAndGoodForItsOwnBoardOnly() {
        String receipt = web.call("POST", "/boards/$B/events", "{'item': 'A'}").text("receipt");

        assertThat(receipt).matches("[A-Za-z0-9_-]+");
        assertThatThrownBy(() -> web.boards.revisionWith(new BoardKey("other"), receipt))
                .isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> web.boards.revisionWith(web.key, "?!")).isInstanceOf(BadInput.class);
    }
}
