package io.drumline.ingest.file;

import static io.drumline.ingest.file.Reading.NOW;
import static io.drumline.ingest.file.Reading.board;
import static io.drumline.ingest.file.Reading.lanes;
import static io.drumline.ingest.file.Reading.read;
import static io.drumline.ingest.file.Reading.work;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.drumline.domain.board.Item;
import io.drumline.domain.board.Resource;
import io.drumline.domain.board.Settings;
import io.drumline.domain.event.Moment;
import io.drumline.domain.event.Rank;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,Dev,QA\nB,,0.5\nA,1,2\n",
                "\uFEFFItem,Dev,QA\r\nB,0,30m\r\nA,1:00,2h",
                "item\tDev\tQA\nB\t\t0.5\nA\t1\t2\n",
                "\n\"item\", \"Dev\" ,QA,\n,,,\n B\u00A0,,0.5,\n\nA,1,2,\n",
                "item,Dev,QA,Total (h)\nB,,0.5,0.5\nA,1,2,3\nGrand Total,1,2.5,3.5\n",
                "Dev,item,QA,rank\n1,A,2,10\n,B,0.5,9\n"
            })
    void theSameMatrixReadsTheSameHoweverItIsSaved(String text) {
        assertThat(work(read(text))).containsExactly("B[QA 30]", "A[Dev 60, QA 120]");
        assertThat(lanes(read(text))).containsExactly("Dev=1", "QA=1");
    }

    @Test
    void aTurnedMatrixHasItemsInColumnsAndErrorsInTheFilesOwnPlaces() {
        Map<String, String> turned = Map.of("items-in", "columns");
        assertThat(work(read("resource,B,A,Total\nDev,,1,1\nQA,0.5,2,2.5\n", turned)))
                .containsExactly("B[QA 30]", "A[Dev 60, QA 120]");
        assertThatThrownBy(() -> read("resource,B,A\nDev,1,1\nQA,x,2\n", turned))
                .hasMessageStartingWith("f.csv, row 3, column \"B\": \"x\"");
        assertThatThrownBy(() -> read("Dev,1,2\nQA,3,4\n", turned)).hasMessageContaining("not a header");
    }

    @Test
    void aBenchmarkHasARowForEachMachine() {
        assertThat(work(read(" 3 2\r\n1 2 3\r\n 4\t5  6\r\n\r\n")))
                .containsExactly("1[1 60, 2 240]", "2[1 120, 2 300]", "3[1 180, 2 360]");
    }

    @Test
    void optionalColumnsDescribeTheItem() {
        Item item = board(read("""
                item,Title,project,due,weight,after,Dev
                A,"Log in, ""fast""\",Web,2027-02-01,2,B C;Big one,1
                B,,,,,,1
                C,,,,,,1
                Big one,,,,,,1
                """)).items().get(0);
        assertThat(item.description()).isEqualTo(new Item.Description("Log in, \"fast\"", null, "Web"));
        assertThat(item.priority())
                .isEqualTo(new Item.Priority(new Rank.Numeric(1), false, 2, new Moment.Day(LocalDate.of(2027, 2, 1))));
        assertThat(item.constraints().after()).containsExactly("B", "C", "Big one");
    }

    @Test
    void theNotesSayWhatWasReadAndWhatWasNot() {
        FileContents file = read("item,Dev,wieght\nA,1,2\nB,,\nTotal,1,2\n");
        assertThat(work(file)).contains("B[]");
        assertThat(file.notes())
                .containsExactly(
                        "Read a matrix of 2 items on 2 resources (Dev, wieght).",
                        "\"wieght\" was read as a resource, not as the column weight.",
                        "No hours for: B.",
                        "Left out as totals: row 4.");
    }

    @Test
    void aChangedMatrixOverTheOldOneGivesTheNewOneAndAnEventReplacesACell() {
        FileContents old = read("item,Dev,QA\nA,1,2\nB,3,4\n");
        FileContents changed = read("item,Dev,QA\nB,3,\nA,5,2\n", Map.of(), old.settings(), NOW.plusSeconds(1));
        FileContents event = read(
                "{\"item\":\"B\",\"resource\":\"Dev\",\"estimate\":1}", Map.of(), old.settings(), NOW.plusSeconds(2));
        assertThat(work(old, changed)).containsExactly("B[Dev 180]", "A[Dev 300, QA 120]");
        assertThat(work(old, changed, event)).startsWith("B[Dev 60]");
    }

    @Test
    void theHeaderOrdersResourcesAndTheBoardKeepsItsLanesAndOtherResources() {
        Settings base = Settings.DEFAULT.toBuilder()
                .resources(List.of(Resource.named("Dev").withLanes(3), Resource.named("Review"), Resource.named("QA")))
                .build();
        assertThat(lanes(read("item,Analysis,Dev,QA\nA,1,1,1\n", Map.of(), base, NOW)))
                .containsExactly("Analysis=1", "Dev=3", "Review=1", "QA=1");
    }
}
