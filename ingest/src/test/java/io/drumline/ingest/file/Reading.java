package io.drumline.ingest.file;

import io.drumline.domain.board.Board;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.board.Settings;
import io.drumline.domain.event.Event;
import io.drumline.domain.fold.Fold;
import io.drumline.ingest.json.Stamps;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads files in tests, and shows the board that they give. */
final class Reading {
    static final Instant NOW = Instant.parse("2027-01-04T09:00:00Z");

    private Reading() {}

    static FileContents read(String text) {
        return read(text, Map.of());
    }

    static FileContents read(String text, Map<String, String> options) {
        return read(text, options, Settings.DEFAULT, NOW);
    }

    static FileContents read(String text, Map<String, String> options, Settings base, Instant now) {
        return BoardFile.read(
                "f.csv", text.getBytes(StandardCharsets.UTF_8), FileOptions.of(options), base, Stamps.from(now, "f"));
    }

    static FileContents read(byte[] content, Map<String, String> options) {
        return BoardFile.read("f.csv", content, FileOptions.of(options), Settings.DEFAULT, Stamps.from(NOW, "f"));
    }

    /** The board after these files, one over the other. */
    static Board board(FileContents... files) {
        List<Event> events =
                Stream.of(files).flatMap(file -> file.events().stream()).toList();
        return new Board(new BoardKey("test"), 1, files[files.length - 1].settings(), Fold.items(events));
    }

    /** Items in rank order with their tasks' minutes, such as "A[Dev 60, QA 30]". */
    static List<String> work(FileContents... files) {
        return board(files).items().stream()
                .map(item -> item.key()
                        + item.tasks().stream()
                                .map(task ->
                                        task.resource() + " " + task.estimate().minutes())
                                .toList())
                .toList();
    }

    static List<String> lanes(FileContents file) {
        return board(file).resources().stream()
                .map(resource -> resource.name() + "=" + resource.lanes())
                .toList();
    }
}
