package io.drumline.domain.forecast;

import io.drumline.domain.Labelled;

/** What a forecast rests on. */
public enum Basis implements Labelled {
    /** Finished tasks: the board's own, or a history file's. */
    HISTORY,
    /** The tasks' ranges, and the default for those that have none. */
    RANGES,
    DEFAULT
}
