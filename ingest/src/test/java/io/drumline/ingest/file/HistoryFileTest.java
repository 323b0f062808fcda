package io.drumline.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryFileTest {
    private static List<HistoryFile.Line> read(String text) {
        return HistoryFile.read("h.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void columnsAreFoundByTheirHeadings() {
        assertThat(
                        read(
                                "item,project,note,resource,Actual hours,estimate_hours,completed_on\nA,P,x,Dev,2.25,1,2027-01-04\n"))
                .containsExactly(new HistoryFile.Line("P", "A", "Dev", 60, 135, LocalDate.of(2027, 1, 4)));
    }

    @Test
    void aMissingColumnOrAWrongCellIsNamed() {
        assertThatThrownBy(() -> read("project,item\nP,A\n"))
                .hasMessageStartingWith("h.csv: there is no column \"resource\"");
        assertThatThrownBy(() ->
                        read("project,item,resource,estimate_hours,actual_hours,completed_on\nP,A,Dev,1,2,1/2/27\n"))
                .hasMessageStartingWith(
                        "h.csv, row 2, column \"completed_on\": \"1/2/27\" may have the day or the month first");
    }
}
