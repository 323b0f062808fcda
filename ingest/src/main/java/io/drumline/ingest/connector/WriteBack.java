package io.drumline.ingest.connector;

import io.drumline.domain.Labelled;

/** When the planned order is written to the tracker. */
public enum WriteBack implements Labelled {
    OFF,
    MANUAL,
    AUTO
}
