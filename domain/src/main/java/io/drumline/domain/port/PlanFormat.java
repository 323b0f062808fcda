package io.drumline.domain.port;

import io.drumline.domain.plan.FeverPoint;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.plan.SignalChange;

/** Writes plans as the JSON that users read: the same from the command line, the API and the topics. */
public interface PlanFormat {
    String json(Plan plan);

    String json(Headline headline);

    String json(SignalChange signal);

    String json(FeverPoint point);
}
