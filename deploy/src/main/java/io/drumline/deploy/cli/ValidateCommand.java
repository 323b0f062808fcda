package io.drumline.deploy.cli;

import static java.util.Objects.requireNonNull;

import io.drumline.deploy.report.ValidationText;
import io.drumline.sequencer.experiment.Validation;
import io.drumline.sequencer.json.PlanJson;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Repeats the experiment of Caldwell's paper. */
@Command(
        name = "validate",
        description = "Compares Caldwell-t with Gupta, and the search with both, on random boards with tied factors.")
final class ValidateCommand implements Runnable {
    private static final int PROGRESS_LINES = 5;

    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--boards", paramLabel = "N", description = "How many boards (default 2000).")
    private int boards = 2000;

    @Option(names = "--items", paramLabel = "N", description = "Items on each (default 20).")
    private int items = 20;

    @Option(names = "--resources", paramLabel = "N", description = "Resources on each (default 5).")
    private int resources = 5;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result (default 1).")
    private long seed = 1;

    @Option(names = "--format", paramLabel = "table|json", description = "Default table.")
    private String format = "table";

    @Override
    public void run() {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        ReportFormat chosen = Flags.choice("--format", format, ReportFormat.class);
        Flags.within("--boards", boards, 1, 1_000_000);
        Flags.within("--items", items, 2, 1000);
        Flags.within("--resources", resources, 1, 100);
        Validation result = Validation.run(boards, items, resources, seed, done -> {
            if (boards >= 500 && done % (boards / PROGRESS_LINES) == 0) {
                err.println(done + " of " + boards + " boards");
            }
        });
        if (chosen == ReportFormat.JSON) {
            out.println(new PlanJson().write(result));
        } else {
            ValidationText.print(result, out);
        }
    }
}
