package io.drumline.sequencer.planning;

import java.util.List;

/** Which order was chosen, from which, and what is proved of it. */
record Verdict(Scored chosen, List<Scored> candidates, long lowerBound, boolean optimal, boolean isFinal) {}
