package io.drumline.ingest.file;

import io.drumline.domain.board.Settings;
import io.drumline.domain.event.Event;
import java.util.List;

/**
 * What a file says.
 *
 * @param settings the board's, with what the file and then the options say laid over them
 * @param notes what was understood, and what was left out, in sentences for the user
 */
public record FileContents(Settings settings, List<Event> events, List<String> notes) {
    public FileContents {
        events = List.copyOf(events);
        notes = List.copyOf(notes);
    }
}
