package io.drumline.deploy.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LimitsTest {
    private Client web;

    @BeforeEach
    void newBoard() {
        web = new Client();
    }

    @Test
    void aValuePastItsLimitIs422AndMakesNoBoard() {
        event("'title': '" + "x".repeat(2001) + "'", "Shorten it to 2,000");
        event("'estimate': 100001", "100,000");
        event("'points': 10001", "10,000");
        event("'weight': 1001", "1,000");
        event("'due': '2200-01-01'", "2199");
        event("'after': " + list(1001, i -> "'B" + i + "'"), "1,001 entries");
        event("'after': " + "[".repeat(40) + "]".repeat(40), "nested");
        refused(web.put("{'resources': [{'name': 'Dev', 'lanes': 1001}]}"), "1001 lanes");
        String days = list(1000, i -> "'" + LocalDate.of(2030, 1, 1).plusDays(i) + "'");
        refused(
                web.put("{'resources': " + list(101, i -> "{'name': 'R" + i + "', 'daysOff': " + days + "}") + "}"),
                "101,000 days off");

        assertThat(web.boards.summary(web.key)).isEmpty();
    }

    @Test
    void aFilePastALimitIs422AndMakesNoBoard() {
        refused(file("item,Dev\n" + join(50_001, i -> "I" + i + ",1", "\n")), "50,001 items");
        refused(file("item,Dev\n" + "A,1\n".repeat(300_001)), "300,001 rows");
        refused(
                file("item," + join(500, i -> "R" + i, ",") + "\n" + join(501, i -> "I" + i + ",1".repeat(500), "\n")),
                "250,500 tasks");
        refused(file("item,Dev\nA,100001"), "100,000");
        refused(file(web.json("[{'item': 'A', 'estimate': 100001}]")), "100,000");

        assertThat(web.boards.summary(web.key)).isEmpty();
    }

    @Test
    void aWriteOfManyBatchesIsOneRevisionOrNone() {
        long before = web.post("{'item': 'I0', 'resource': 'Dev', 'estimate': 1}");
        long after = web.post(list(2500, i -> "{'item': 'I" + i + "', 'resource': 'R" + i % 499 + "', 'estimate': 2}"));
        assertThat(after).isEqualTo(before + 1);
        assertThat(web.items()).hasSize(2500);

        String overfilling = list(
                1500,
                i -> "{'board': '$B', 'item': 'N" + i + "', 'resource': '" + (i == 700 ? "QA" : "Dev")
                        + "', 'estimate': 3}");
        refused(web.call("POST", "/boards/$B/events", overfilling), "501 resources");
        PlainKafka.send(web.key.value(), web.json(overfilling));

        assertThat(web.caughtUp()).isEqualTo(after);
        assertThat(web.items()).hasSize(2500);
        assertThat(web.deadLetters().findValuesAsText("reason"))
                .singleElement()
                .asString()
                .contains("501 resources");

        web.post(list(1500, i -> "{'item': 'I" + i + "', 'deleted': true}"));
        assertThat(web.items()).hasSize(1000);
    }

    @Test
    void largeBodiesGiveTheirRoomBack() {
        String padded = "[]" + " ".repeat(20 << 20);
        for (int i = 0; i < 4; i++) {
            assertThat(web.call("POST", "/boards/$B/events", padded).status()).isEqualTo(202);
        }
    }

    private void event(String field, String detail) {
        refused(web.call("POST", "/boards/$B/events", "{'item': 'A', " + field + "}"), detail);
    }

    private Client.Answer file(String text) {
        return web.call("POST", "/boards/$B/imports", "text/csv", text);
    }

    private static void refused(Client.Answer answer, String detail) {
        assertThat(answer.text("detail")).contains(detail);
        assertThat(answer.status()).as(detail).isEqualTo(422);
    }

    private static String list(int count, IntFunction<String> entry) {
        return "[" + join(count, entry, ",") + "]";
    }

    private static String join(int count, IntFunction<String> entry, String between) {
        return IntStream.range(0, count).mapToObj(entry).collect(Collectors.joining(between));
    }
}
