package io.drumline.api.access;

import com.fasterxml.jackson.annotation.JsonValue;
import io.drumline.domain.Labelled;

/** What a token or a person is trusted with. */
public enum Role implements Labelled {
    VIEWER,
    LEAD,
    PRODUCER,
    ADMIN;

    public boolean may(Action action) {
        return switch (this) {
            case VIEWER -> action == Action.READ;
            case PRODUCER -> action == Action.SEND;
            case LEAD -> action != Action.MANAGE;
            case ADMIN -> true;
        };
    }

    @JsonValue
    @Override
    public String label() {
        return Labelled.super.label();
    }
}
