package io.drumline.domain.matrix;

import io.drumline.domain.board.Resource;
import io.drumline.domain.calendar.Downtime;

/** A resource, with its place in the board's order and its days off on the plan's axis. */
public record Column(int index, Resource resource, Downtime downtime) {

    public String name() {
        return resource.name();
    }

    /** The minutes of work that one lane does between two minutes of the plan's axis. */
    public long workBetween(long from, long to) {
        return Math.round((downtime.own(to) - downtime.own(from)) * resource.availability());
    }

    public int lanes() {
        return resource.lanes();
    }
}
