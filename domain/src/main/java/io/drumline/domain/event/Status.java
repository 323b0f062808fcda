package io.drumline.domain.event;

import io.drumline.domain.Labelled;

/** How far a task or an item has come. */
public enum Status implements Labelled {
    TODO,
    DOING,
    DONE
}
