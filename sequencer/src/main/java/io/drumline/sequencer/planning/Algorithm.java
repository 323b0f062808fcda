package io.drumline.sequencer.planning;

import io.drumline.domain.Labelled;

/** The ways to find an order, simplest first. */
public enum Algorithm implements Labelled {
    FIFO,
    GUPTA,
    CALDWELL_T
}
