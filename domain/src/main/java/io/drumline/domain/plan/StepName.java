package io.drumline.domain.plan;

import io.drumline.domain.schedule.Slot;

/** Which step is meant. */
public record StepName(String item, String resource) {

    public static StepName of(Slot slot) {
        return new StepName(slot.row().key(), slot.column().name());
    }
}
