package io.drumline.domain.plan;

/** Which step is meant. */
public record StepName(String item, String resource) {}
