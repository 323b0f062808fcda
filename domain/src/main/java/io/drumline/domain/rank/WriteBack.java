package io.drumline.domain.rank;

import io.drumline.domain.Labelled;

/** Whether a connector may write ranks, and on whose word. */
public enum WriteBack implements Labelled {
    OFF,
    MANUAL,
    AUTO
}
