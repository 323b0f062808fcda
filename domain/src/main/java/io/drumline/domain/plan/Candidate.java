package io.drumline.domain.plan;

import java.util.List;

/** The order that one algorithm gave, and its score in hours. */
public record Candidate(String algorithm, List<String> order, double makespan, double flowTime, double lateness) {}
