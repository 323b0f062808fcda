package io.drumline.api.writeback;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What automatic write-back knows of a connector's order.
 *
 * @param seen the ids as Drumline last saw or left them; any other order is a person's doing
 * @param settledFor the {@link Fingerprint} of the work for which the order needs no write; null if it needs one
 * @param quietUntil nothing is written unasked before this
 */
record Vigil(List<String> seen, @Nullable String settledFor, Instant quietUntil) {
    static final Vigil NEW = new Vigil(List.of(), null, Instant.EPOCH);

    /** A new item at the bottom is nobody's choice. Anywhere else, somebody put it there. */
    Vigil seeing(List<String> order, Instant endOfQuiet) {
        List<String> stillThere = Moves.within(seen, new HashSet<>(order));
        return order.subList(0, stillThere.size()).equals(stillThere)
                ? new Vigil(order, settledFor, quietUntil)
                : new Vigil(order, null, endOfQuiet);
    }

    Vigil settled(String fingerprint) {
        return new Vigil(seen, fingerprint, quietUntil);
    }

    Vigil pausedUntil(Instant end) {
        return new Vigil(seen, settledFor, end);
    }
}
