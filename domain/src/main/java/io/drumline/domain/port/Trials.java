package io.drumline.domain.port;

import io.drumline.domain.board.Board;
import io.drumline.domain.plan.LaneGains;
import io.drumline.domain.plan.Plan;

/** Plans that are neither stored nor published. They are made on the caller's thread alone. */
public interface Trials {
    /** Against the stored board's baselines. Without a change or an order, it keeps the order last recommended. */
    Plan plan(Supposition supposition);

    /** What one more lane on each resource would gain, in the order last recommended. */
    LaneGains lanes(Board board);
}
