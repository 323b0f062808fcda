package io.drumline.domain.plan;

/** What working on everything at once would give, in hours: every ready step sharing its resource's lanes equally. */
public record Multitasking(double makespan, double flowTime) {}
