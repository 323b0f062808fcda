package io.drumline.domain.matrix;

/** Something that a lead should know of a plan. Programs read the code, people the message. */
public record Warning(String code, String message) {}
