package io.drumline.ingest.store;

/** Where and when a record was written to the estimates topic. */
public record Offset(int partition, long offset, long millis) {}
