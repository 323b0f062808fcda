package io.drumline.sequencer.planning;

import io.drumline.domain.Labelled;
import io.drumline.domain.matrix.Matrix;
import io.drumline.sequencer.rule.Cds;
import io.drumline.sequencer.rule.Johnson;
import io.drumline.sequencer.search.Fuzzy;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** The ways to find an order, simplest first. */
public enum Algorithm implements Labelled {
    FIFO,
    GUPTA,
    CALDWELL_T,
    JOHNSON,
    CDS,
    NEH,
    FUZZY,
    GENETIC,
    SEARCH,
    /** The order last recommended, with new items inserted. */
    PREVIOUS,
    /** The order that a what-if asked for. */
    GIVEN;

    /** Those that need only a board, and so can be asked for by name. */
    public static List<Algorithm> selectable() {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(PREVIOUS, GIVEN)));
    }

    /** Why it does not apply to this matrix; empty if it does. */
    public Optional<String> objection(Matrix matrix) {
        return switch (this) {
            case JOHNSON -> Johnson.objection(matrix);
            case CDS -> Cds.objection(matrix);
            case FUZZY -> Fuzzy.objection(matrix);
            case PREVIOUS -> Optional.of("it is the order that a running service recommended last");
            case GIVEN -> Optional.of("it is the order that a what-if asks for");
            default -> Optional.empty();
        };
    }
}
