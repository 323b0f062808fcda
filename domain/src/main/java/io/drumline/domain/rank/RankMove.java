package io.drumline.domain.rank;

import io.drumline.domain.Labelled;
import java.util.List;

/** Puts some items, in this order, right next to another. All are named by the tracker's ids. */
public record RankMove(List<String> ids, Side side, String anchor) {
    public enum Side implements Labelled {
        BEFORE,
        AFTER
    }
}
