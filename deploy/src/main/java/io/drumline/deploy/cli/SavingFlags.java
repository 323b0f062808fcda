package io.drumline.deploy.cli;

import io.drumline.ingest.file.FileOptions;
import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The flags that say how any table was saved, where the file itself leaves that open. */
class SavingFlags {
    final Map<String, String> given = new HashMap<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet, by name or number.")
    void sheet(String value) {
        given.put("sheet", value);
    }

    @Option(names = "--encoding", paramLabel = "NAME", description = "The file's encoding, such as windows-1250.")
    void encoding(String value) {
        given.put("encoding", value);
    }

    @Option(names = "--separator", paramLabel = "NAME", description = "Between cells: comma, semicolon, tab or pipe.")
    void separator(String value) {
        given.put("separator", value);
    }

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where 1,200 could be either.")
    void decimal(String value) {
        given.put("decimal", value);
    }

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "How to read a date such as 01/02/27.")
    void dateOrder(String value) {
        given.put("date-order", value);
    }

    FileOptions options() {
        return FileOptions.of(given);
    }
}
