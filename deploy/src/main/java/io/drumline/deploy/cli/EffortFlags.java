package io.drumline.deploy.cli;

import io.drumline.domain.BadInput;
import io.drumline.sequencer.effort.Effort;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how hard to search. */
final class EffortFlags {
    private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) *(ms|s|m|)");
    private static final Duration LONGEST = Duration.ofDays(1);

    @Option(
            names = "--time-limit",
            paramLabel = "1s",
            description = "The time for planning each board, such as 200ms or 2s (default 1s).")
    private @Nullable String timeLimit;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description =
                    "Instead of a time, the work of scheduling the board N times. The result then repeats exactly.")
    private @Nullable Long iterations;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search's random choices (default 1).")
    private long seed = 1;

    Effort effort() {
        if (iterations == null) {
            return Effort.of(Flags.read("--time-limit", Objects.requireNonNullElse(timeLimit, "1s"), EffortFlags::time))
                    .withSeed(seed);
        }
        if (timeLimit != null) {
            throw new BadInput("--time-limit and --iterations both say how long to search. Give one of them.");
        }
        return Effort.ofIterations(Flags.within("--iterations", iterations, 0, 1_000_000_000))
                .withSeed(seed);
    }

    private static Duration time(String text) {
        Matcher parts = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (parts.matches()) {
            double millis = Double.parseDouble(parts.group(1))
                    * switch (parts.group(2)) {
                        case "ms" -> 1;
                        case "m" -> 60_000;
                        default -> 1000;
                    };
            if (millis <= (double) LONGEST.toMillis()) {
                return Duration.ofMillis(Math.round(millis));
            }
        }
        throw new BadInput(BadInput.quote(text) + " is not a time of up to a day. Write one such as 200ms, 2s or 5m.");
    }
}
