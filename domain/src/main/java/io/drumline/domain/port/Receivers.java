package io.drumline.domain.port;

import java.net.URI;
import java.time.Duration;
import java.util.Map;

/** Calls addresses that users name, behind the guard that all outbound calls share. */
public interface Receivers {
    /** No call takes longer. */
    Duration LONGEST_CALL = Duration.ofSeconds(15);

    /** How a call ended. */
    sealed interface Result {}

    /** The receiver replied. {@code retryAfter} is how long the receiver asked to be left alone; zero if it did not ask */
    record Answered(int status, Duration retryAfter) implements Result {}

    /** No reply came. The reason is for a user; it names the host at most, since the rest of an address can be a secret */
    record Unanswered(String reason) implements Result {}

    /** Throws {@link io.drumline.domain.BadInput} if the guard would refuse the address now. Connects to nothing. */
    void check(URI address);

    Result post(URI address, Map<String, String> headers, String json);
}
