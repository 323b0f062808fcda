package io.drumline.deploy.api;

import static io.drumline.deploy.api.Client.problem;
import static io.drumline.deploy.api.Client.send;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ProblemTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /boards/Web/plan               | 400 | "Web" is not a board key
            /boards/web/plan?final=yes     | 400 | final: "yes" is neither true nor false
            /boards/web/plan?wait=31       | 400 | wait: "31" cannot be used. Write a whole number from 1 to 30
            /boards/web/plan?after=%3F     | 400 | "?"
            /boards/web/matrix?after=%3F   | 400 | "?"
            /boards/web/plans?limit=0      | 400 | limit: "0" cannot be used
            /boards/web/plans?before=x     | 400 | before: "x" cannot be used
            /boards/web/plans/99999999999999999999 | 400 | revision: "99999999999999999999"
            /boards/absent/plan            | 404 | There is no board "absent"
            /boards/absent/plans           | 404 | There is no board "absent"
            /boards/absent/plans/1         | 404 | There is no board "absent"
            /boards/absent/matrix          | 404 | There is no board "absent"
            /boards/absent/export          | 404 | There is no board "absent"
            /boards/absent/stream          | 404 | There is no board "absent"
            /bords                         | 404 | There is no route "/api/v1/bords"
            /boards/web/plam               | 404 | There is no route "/api/v1/boards/web/plam"
            """)
    void aMistakeIsNamed(String path, int status, String detail) {
        assertThat(Client.shared().problem(path, status)).contains(detail);
    }

    @Test
    void aWrongMethodIsAnsweredWithTheRightOnes() {
        var answer = send(Client.shared().request("/boards/web").POST(BodyPublishers.noBody()));

        assertThat(problem(answer, 405)).contains("does not take POST");
        assertThat(answer.headers().firstValue("Allow")).hasValue("DELETE, GET, PUT");
        assertThat(Client.shared().problem("/boards/web/events", 405)).contains("Use POST");
        assertThat(problem(send(Client.shared().request("/boards/web/plan").DELETE()), 405))
                .contains("Use GET");
    }

    @Test
    void anAnswerThatCannotBeGivenInTheAcceptedTypeSaysSo() {
        assertThat(problem(send(Client.shared().request("/boards/web/plan").header("Accept", "text/csv")), 406))
                .contains("\"text/csv\"");
    }

    @Test
    void aBodyPastTheLimitIsRefusedWhetherOrNotItStatesItsLength() {
        byte[] body = new byte[33 << 20];
        for (var publisher : List.of(
                BodyPublishers.ofByteArray(body), BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))) {
            var request = Client.shared()
                    .request("/boards/too-large/imports")
                    .header("Content-Type", "text/csv")
                    .POST(publisher);

            assertThat(problem(send(request), 413)).contains("limit");
        }
    }

    @Test
    void aLostDatabaseAsksForAnotherTry() {
        var answer = send(Client.shared().anonymous("/assets/failing/database"));

        assertThat(problem(answer, 503)).contains("database");
        assertThat(answer.headers().firstValue("Retry-After")).hasValue("5");
    }

    @Test
    void aBugShowsNothingOfTheInside() {
        assertThat(problem(send(Client.shared().anonymous("/assets/failing/bug")), 500))
                .contains("log")
                .doesNotContain("inner detail", "Exception");
    }
}
