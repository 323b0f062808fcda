package io.drumline.sequencer.planning;

import io.drumline.domain.matrix.Warning;
import io.drumline.domain.plan.Multitasking;
import io.drumline.domain.plan.QuickWin;
import java.util.List;

/** Which order was chosen, from which, and what is known of it. */
record Verdict(
        Scored chosen,
        List<Scored> candidates,
        long lowerBound,
        boolean optimal,
        Multitasking multitasking,
        List<QuickWin> quickWins,
        List<Warning> warnings) {}
