package io.drumline.domain.board;

import io.drumline.domain.BadInput;
import java.util.stream.DoubleStream;

/** The two lines of the fever chart: the share of its buffer that a project may use, by how complete it is. */
public record SignalLines(double greenBase, double greenSlope, double redBase, double redSlope) {
    public static final SignalLines DEFAULT = new SignalLines(0.15, 0.60, 0.30, 0.60);

    public SignalLines {
        if (!DoubleStream.of(greenBase, greenSlope, redBase, redSlope).allMatch(n -> n >= 0 && n <= 2)
                || redBase < greenBase
                || redBase + redSlope < greenBase + greenSlope) {
            throw new BadInput("green up to " + greenBase + " + " + greenSlope + " × complete and red above " + redBase
                    + " + " + redSlope + " × complete are not two lines of a fever chart. Write numbers from 0 to 2"
                    + " that keep the red line on or above the green one.");
        }
    }
}
