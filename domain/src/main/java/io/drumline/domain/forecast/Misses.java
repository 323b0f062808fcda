package io.drumline.domain.forecast;

import io.drumline.domain.matrix.Work;
import java.util.SplittableRandom;

/** How far tasks miss their estimates. */
interface Misses {
    /** The world of one run of a simulation, in which all tasks drift the same way. */
    interface World {
        /** The minutes of work that a task turns out to have left. */
        double workOf(Work task, SplittableRandom random);
    }

    /** {@code luck} lies between 0 and 1. A simulation spreads it evenly over its runs. */
    World world(double luck);
}
