package io.drumline.sequencer.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.board.BoardKey;
import io.drumline.domain.plan.Plan;
import io.drumline.sequencer.effort.Effort;
import io.drumline.sequencer.json.PlanJson;
import io.drumline.sequencer.planning.Algorithm;
import io.drumline.sequencer.planning.Planning;
import io.drumline.testing.Backlog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class PlanDocumentsTest {
    private final PlanJson json = new PlanJson();
    private final PlanDocuments documents = new PlanDocuments(json);

    private static BoardKey keyOf(Plan plan) {
        return new BoardKey(plan.board());
    }

    private static Plan planOf(int items) {
        Backlog backlog = Backlog.on("Dev", "QA");
        for (int item = 0; item < items; item++) {
            backlog = backlog.item("É" + item, 1 + item % 7, 1 + item % 11);
        }
        return Planning.of(backlog.board(), Backlog.MONDAY).planWith(Algorithm.FIFO, Effort.ofIterations(1));
    }

    @Test
    void aPlanIsReadBackPackedOrPlain() {
        Plan plan = planOf(3);

        assertThat(documents.unpack(keyOf(plan), new PlanDocuments(json).pack(plan)))
                .isEqualTo(plan);
        assertThat(documents.unpack(keyOf(plan), json.write(plan).getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(plan);
    }

    @Test
    void aDocumentsTextIsThePlansJson() throws IOException {
        Plan plan = planOf(3);
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        documents.text(documents.pack(plan)).writeTo(out);

        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(json.write(plan));
    }

    @Test
    void onlyTheDocumentLastPackedIsSparedItsReading() {
        Plan older = planOf(3);
        Plan newer = planOf(4);
        byte[] olderDocument = documents.pack(older);
        byte[] newerDocument = documents.pack(newer);

        assertThat(documents.unpack(keyOf(newer), newerDocument.clone())).isSameAs(newer);
        assertThat(documents.unpack(keyOf(older), olderDocument)).isEqualTo(older);
    }

    @Test
    void readersOfALargePlanShareOneCopy() {
        Plan plan = planOf(5000);
        byte[] document = new PlanDocuments(json).pack(plan);

        Plan read = documents.unpack(keyOf(plan), document);

        assertThat(read).isEqualTo(plan).isSameAs(documents.unpack(keyOf(plan), document.clone()));
        assertThat(read.schedule().get(0).item()).isSameAs(read.order().get(0));
    }
}
