package io.drumline.deploy.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.board.Resource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportsTest {
    private static final String CURLS_DEFAULT = "application/x-www-form-urlencoded";

    private Client web;

    @BeforeEach
    void newBoard() {
        web = new Client();
    }

    @Test
    void aMatrixIsReadAsItIsUnderAnyContentTypeWithItsFlags() {
        for (String type : List.of(CURLS_DEFAULT, "text/csv", "application/json", "application/octet-stream")) {
            Client.Answer accepted =
                    web.call("POST", "/boards/$B/imports?lanes=QA=2", type, "item,Dev,QA\nC++ & 100%,3,1\nB,2,2\n");

            assertThat(web.folded(accepted)).isEqualTo(1);
            assertThat(accepted.json().path("notes").toString()).contains("matrix");
        }
        assertThat(web.items()).containsExactly("C++ & 100%", "B");
        assertThat(web.board().resources())
                .containsExactly(Resource.named("Dev"), Resource.named("QA").withLanes(2));
    }

    @Test
    void aWrongFileOrFlagIsRefusedAndMakesNoBoard() {
        assertThat(web.call("POST", "/boards/$B/imports", "item,Dev\nA,1\nB,3 dyas\n")
                        .text("detail"))
                .contains("row 3", "3 dyas");
        assertThat(web.call("POST", "/boards/$B/imports?lames=2", "item,Dev\nA,1\n")
                        .text("detail"))
                .contains("lames");
        assertThat(web.call("POST", "/boards/$B/imports", "").text("detail")).contains("no body");
        assertThat(web.boards.summary(web.key)).isEmpty();
    }

    @Test
    void aLargeImportArrivesWholeWithItsSettingsInOneRevision() {
        String rows = IntStream.range(0, 1500)
                .mapToObj(i -> "I" + i + ",1," + (i + 1) + "\n")
                .collect(Collectors.joining());

        long revision =
                web.folded(web.call("POST", "/boards/$B/imports?lanes=QA=3", CURLS_DEFAULT, "item,Dev,QA\n" + rows));

        assertThat(revision).isEqualTo(1);
        assertThat(web.board().items())
                .hasSize(1500)
                .allMatch(item -> item.tasks().size() == 2);
        assertThat(web.board().resources().get(1).lanes()).isEqualTo(3);
        web.call("DELETE", "/boards/$B", "");
    }

    @Test
    void anExportImportsAsTheSameBoard() {
        web.put("{'name': 'Web', 'calendar': {'zone': 'Europe/Oslo', 'hoursPerDay': 7.5}}");
        web.post("""
                [{'item': 'B', 'resource': 'QA', 'estimate': '1d 7m', 'status': 'doing', 'due': '2027-01-04'},
                 {'item': 'A', 'task': 't', 'resource': 'Dev', 'points': 3, 'after': ['B']},
                 {'item': 'A', 'task': 't', 'resource': 'Ops', 'points': 5},
                 {'item': 'gone'}, {'item': 'gone', 'deleted': true}]""");
        Client copy = new Client();

        copy.folded(copy.call(
                "POST", "/boards/$B/imports", web.boards.export(web.key).orElseThrow()));

        assertThat(copy.items()).containsExactly("B", "A");
        assertThat(copy.board().items()).isEqualTo(web.board().items());
        assertThat(copy.board().settings()).isEqualTo(web.board().settings());
    }
}
