package io.drumline.api.writeback;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A connector's order before a write, and the items that the write set out to move, by the tracker's ids. */
record UndoPoint(List<String> before, Set<String> moved) {
    UndoPoint alsoMoving(Set<String> more) {
        return new UndoPoint(
                before, Stream.concat(moved.stream(), more.stream()).collect(Collectors.toSet()));
    }
}
