package io.drumline.ingest.file;

import io.drumline.domain.BadInput;
import io.drumline.domain.board.Settings;
import io.drumline.domain.event.Event;
import io.drumline.ingest.json.BoardJson;
import io.drumline.ingest.json.JsonText;
import io.drumline.ingest.json.Stamps;
import io.drumline.ingest.value.Limits;
import java.util.List;

/** Reads any file that describes a board. Its kind is told by its content, never by its name. */
public final class BoardFile {
    private BoardFile() {}

    /**
     * Reads a matrix, a task list, a board's JSON or a benchmark.
     *
     * @param name what messages call the file
     * @param base the settings that hold where the file and the options say nothing
     */
    public static FileContents read(String name, byte[] content, FileOptions options, Settings base, Stamps stamps) {
        String text = FileText.of(name, content);
        FileContents contents;
        if (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[")) {
            contents = board(name, text, base, stamps);
        } else if (Benchmark.recognises(text)) {
            contents = new MatrixFile(Benchmark.table(name, text), base, stamps).read("a benchmark");
        } else {
            contents = table(Delimited.table(name, text), options, base, stamps);
        }
        try {
            Limits.board(contents.events());
            Settings settings = options.layOver(contents.settings(), contents.events());
            Limits.resources(settings.resources().size());
            return new FileContents(settings, contents.events(), contents.notes());
        } catch (BadInput e) {
            throw e.at(name);
        }
    }

    private static FileContents table(Table table, FileOptions options, Settings base, Stamps stamps) {
        if (options.itemsInColumns()) {
            return new MatrixFile(table.turned(), base, stamps).read("a matrix");
        }
        if (HistoryFile.recognises(table)) {
            throw table.mistake("this is a history of finished work, not a board. Give it to --history or backtest.");
        }
        if (TaskList.recognises(table, options)) {
            return new TaskList(table, options, base, stamps).read();
        }
        return new MatrixFile(table, base, stamps).read("a matrix");
    }

    private static FileContents board(String name, String text, Settings base, Stamps stamps) {
        try {
            BoardJson.Contents board = BoardJson.read(JsonText.parse(text), base, stamps);
            long items = board.events().stream().map(Event::item).distinct().count();
            String note = "Read a board of " + Notes.count(board.events().size(), "event") + " about "
                    + Notes.count(items, "item") + ".";
            return new FileContents(board.settings(), board.events(), List.of(note));
        } catch (BadInput e) {
            throw new BadInput(name + ", " + e.getMessage());
        }
    }
}
