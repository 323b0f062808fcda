package io.drumline.domain.plan;

import io.drumline.domain.Labelled;
import io.drumline.domain.board.SignalLines;

/** Where a buffer stands on the fever chart. From best to worst. */
public enum Signal implements Labelled {
    GREEN,
    YELLOW,
    RED;

    /** A point on a line is not across it, whatever floating point makes of the line. */
    private static final double HAIR = 1e-9;

    public static Signal of(double consumed, double complete, SignalLines lines) {
        if (consumed <= lines.greenBase() + lines.greenSlope() * complete + HAIR) {
            return GREEN;
        }
        return consumed <= lines.redBase() + lines.redSlope() * complete + HAIR ? YELLOW : RED;
    }
}
