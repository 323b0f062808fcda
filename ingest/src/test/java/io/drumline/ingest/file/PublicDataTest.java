package io.drumline.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.drumline.domain.board.Item;
import io.drumline.domain.board.Task;
import io.drumline.domain.fold.Fold;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected totals were counted with Python's csv and decimal modules. */
class PublicDataTest {
    private static final Path DATA = Path.of(System.getProperty("drumline.shared", "../../shared"), "data");

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.isDirectory(DATA) || "true".equals(System.getenv("CI")), "no public data at " + DATA);
    }

    @ParameterizedTest
    @CsvSource({
        "cesaw/boards, cesaw-\\d+\\.csv, 1268, 6956, 914132",
        "cesaw/boards, .*\\.actual\\.csv, 1268, 6956, 1151388",
        "flow-shop, .*\\.txt, 8850, 179250, 536797380"
    })
    void everyBoardReadsToTheMinute(String folder, String names, int items, int tasks, long minutes)
            throws IOException {
        List<Item> read = new ArrayList<>();
        try (Stream<Path> files = Files.list(DATA.resolve(folder))) {
            for (Path file : files.filter(path -> path.getFileName().toString().matches(names))
                    .toList()) {
                read.addAll(Fold.items(Reading.read(Files.readString(file)).events()));
            }
        }
        List<Task> all = read.stream().flatMap(item -> item.tasks().stream()).toList();
        assertThat(List.of(read.size(), all.size())).containsExactly(items, tasks);
        assertThat(all.stream().mapToLong(task -> task.estimate().minutes()).sum())
                .isEqualTo(minutes);
    }

    @Test
    void theHistoryReadsToTheMinute() throws IOException {
        List<HistoryFile.Line> lines =
                HistoryFile.read("history.csv", Files.readAllBytes(DATA.resolve("cesaw/history.csv")));
        assertThat(lines.size()).isEqualTo(31_871);
        assertThat(lines.stream().mapToLong(HistoryFile.Line::estimate).sum()).isEqualTo(4_976_196);
        assertThat(lines.stream().mapToLong(HistoryFile.Line::actual).sum()).isEqualTo(5_759_286);
    }
}
