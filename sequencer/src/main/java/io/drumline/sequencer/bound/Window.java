package io.drumline.sequencer.bound;

import io.drumline.domain.matrix.Row;

/**
 * What must surround a step in every schedule, in minutes.
 *
 * @param head it cannot start sooner
 * @param tail at least this long passes between its end and the end of the last step
 */
record Window(Row row, long head, long length, long tail) {

    /** The same step with time running backwards. */
    Window mirrored() {
        return new Window(row, /* head= */ tail, length, /* tail= */ head);
    }
}
