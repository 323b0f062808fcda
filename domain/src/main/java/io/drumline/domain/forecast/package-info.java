/** Forecasts: the schedule simulated many times, with durations that miss as the team's have. */
@NullMarked
package io.drumline.domain.forecast;

import org.jspecify.annotations.NullMarked;
