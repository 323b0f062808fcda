package io.drumline.ingest.intake;

import io.drumline.domain.audit.Deed;
import io.drumline.domain.audit.DeedKind;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.board.Settings;
import io.drumline.domain.event.Event;
import io.drumline.ingest.file.FileContents;
import io.drumline.ingest.json.JsonChanges;
import java.util.List;

/** What the audit trail is told of an import, which can change settings too. */
final class ImportDeed {
    private ImportDeed() {}

    static Deed of(BoardKey board, Import how, Settings before, FileContents file) {
        String items =
                Deed.count(file.events().stream().map(Event::item).distinct().count(), "item");
        List<String> changes = JsonChanges.between(before, file.settings());
        String settings = changes.isEmpty() ? "" : " It changed the settings: " + String.join("; ", changes) + ".";
        return how == Import.REPLACE
                ? new Deed(
                        DeedKind.BOARD_REPLACED,
                        board,
                        "Replaced the board's work with a file of " + items + "." + settings)
                : new Deed(DeedKind.BOARD_IMPORTED, board, "Imported a file of " + items + "." + settings);
    }
}
