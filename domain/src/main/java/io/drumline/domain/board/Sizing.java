package io.drumline.domain.board;

import io.drumline.domain.Labelled;

/** How a buffer's size is found. */
public enum Sizing implements Labelled {
    HALF,
    ROOT_SQUARE,
    HISTORY,
    AUTO
}
