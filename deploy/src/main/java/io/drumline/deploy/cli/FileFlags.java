package io.drumline.deploy.cli;

import io.drumline.ingest.file.FileOptions;
import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The flags that say how to read a file. Imports take the same as query parameters, so one parser checks both. */
final class FileFlags {
    private final Map<String, String> given = new HashMap<>();

    @Option(names = "--objective", paramLabel = "NAME", description = "makespan (default) or flow-time.")
    void objective(String value) {
        given.put("objective", value);
    }

    @Option(
            names = "--lanes",
            paramLabel = "Dev=3,QA=2",
            description = "How many steps a resource works on at once (default 1).")
    void lanes(String value) {
        given.put("lanes", value);
    }

    @Option(
            names = "--resources",
            paramLabel = "Analysis,Dev,QA",
            description = "The order in which items visit the resources.")
    void resources(String value) {
        given.put("resources", value);
    }

    @Option(
            names = "--resource-from",
            paramLabel = "FIELD",
            description = "The field or column that names a task's resource.")
    void resourceFrom(String value) {
        given.put("resource-from", value);
    }

    @Option(names = "--items-in", paramLabel = "rows|columns", description = "Which way a matrix lies (default rows).")
    void itemsIn(String value) {
        given.put("items-in", value);
    }

    @Option(
            names = "--hours-per-point",
            paramLabel = "N",
            description = "The hours that a story point stands for (default 4).")
    void hoursPerPoint(String value) {
        given.put("hours-per-point", value);
    }

    @Option(names = "--assume", paramLabel = "median|8h", description = "Plan unestimated items too, at this size.")
    void assume(String value) {
        given.put("assume", value);
    }

    FileOptions options() {
        return FileOptions.of(given);
    }
}
