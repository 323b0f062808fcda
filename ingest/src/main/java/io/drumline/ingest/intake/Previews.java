package io.drumline.ingest.intake;

import io.drumline.domain.board.Board;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.event.Event;
import io.drumline.domain.fold.Fold;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.port.Boards;
import io.drumline.ingest.file.FileOptions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Reads files as an import would, and stores nothing. */
@Singleton
public final class Previews {
    private final Intake intake;
    private final Boards boards;
    private final Clock clock;

    Previews(Intake intake, Boards boards, Clock clock) {
        this.intake = intake;
        this.boards = boards;
        this.clock = clock;
    }

    /** Throws {@link io.drumline.domain.BadInput} where the import would. */
    public FilePreview of(BoardKey board, String name, byte[] bytes, FileOptions options, boolean replace) {
        return intake.rehearse(board, name, bytes, options, replace ? Import.REPLACE : Import.MERGE, file -> {
            Instant now = clock.instant();
            List<Event> events = Import.arrivingAt(file.events(), ChronoUnit.NANOS.between(Instant.EPOCH, now));
            return FilePreview.of(
                    Matrix.of(new Board(board, 0, file.settings(), Fold.items(events)), now),
                    file.notes(),
                    boards.read(board).map(Board::items).orElse(List.of()));
        });
    }
}
