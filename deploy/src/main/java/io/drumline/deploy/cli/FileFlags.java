package io.drumline.deploy.cli;

import picocli.CommandLine.Option;

/** The flags that say how to read a board from a file. Imports take the same as query parameters, so one parser checks both. */
final class FileFlags extends SavingFlags {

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

    @Option(
            names = "--statuses",
            paramLabel = "Review=doing",
            description = "What a Jira export's own statuses mean: todo, doing or done.")
    void statuses(String value) {
        given.put("statuses", value);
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

    @Option(names = "--buffer", paramLabel = "SIZING", description = "half, root-square, history or auto (default).")
    void buffer(String value) {
        given.put("buffer", value);
    }
}
