package io.drumline.deploy.demo;

import static java.util.Objects.requireNonNull;

import io.drumline.domain.board.BoardKey;
import io.drumline.domain.board.Settings;
import io.drumline.domain.port.Boards;
import io.drumline.ingest.file.BoardFile;
import io.drumline.ingest.file.FileContents;
import io.drumline.ingest.file.FileOptions;
import io.drumline.ingest.intake.Intake;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Loads the example boards the way any import comes in. A board that is there already keeps its edits. */
@Singleton
final class Demo {
    private final Intake intake;
    private final Boards boards;

    Demo(Intake intake, Boards boards) {
        this.intake = intake;
        this.boards = boards;
    }

    void load(@Observes StartupEvent started, @ConfigProperty(name = "drumline.demo") boolean wanted)
            throws IOException {
        if (wanted) {
            load("published", "The published example", Map.of());
            load("web-team", "Web team (made-up data)", Map.of("lanes", "Dev=2"));
        }
    }

    private void load(String key, String name, Map<String, String> options) throws IOException {
        BoardKey board = new BoardKey(key);
        if (boards.summary(board).isPresent()) {
            return;
        }
        String file = "examples/" + key + ".csv";
        try (InputStream in =
                requireNonNull(Thread.currentThread().getContextClassLoader().getResourceAsStream(file), file)) {
            Settings named = Settings.DEFAULT.toBuilder().name(name).build();
            FileContents contents =
                    BoardFile.read(file, in.readAllBytes(), FileOptions.of(options), named, Intake.onArrival());
            intake.send(board, Optional.of(contents.settings()), contents.events());
        }
    }
}
