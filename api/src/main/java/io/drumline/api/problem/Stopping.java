package io.drumline.api.problem;

import jakarta.ws.rs.ServiceUnavailableException;

/** Ends a request that would otherwise keep the process from stopping. */
public final class Stopping extends ServiceUnavailableException {
    static final String DETAIL = "Drumline is stopping. Try again in a few seconds.";
    private static final long serialVersionUID = 1L;

    public Stopping() {
        super(DETAIL);
    }
}
