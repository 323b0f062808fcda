package io.drumline.ingest.connector;

import org.jspecify.annotations.Nullable;

/**
 * @param token signs Drumline in to the tracker
 * @param secret proves that a webhook is the tracker's
 */
record Credentials(@Nullable String token, @Nullable String secret) {
    static final Credentials NONE = new Credentials(null, null);

    @Override
    public String toString() {
        return "Credentials";
    }
}
