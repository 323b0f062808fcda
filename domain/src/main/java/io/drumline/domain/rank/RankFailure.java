package io.drumline.domain.rank;

/** A tracker could not be read or written. The message says why and what to do, and is shown as it is. */
public final class RankFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RankFailure(String message) {
        super(message);
    }
}
