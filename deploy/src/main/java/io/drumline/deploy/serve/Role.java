package io.drumline.deploy.serve;

import io.drumline.domain.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A part of the work that a process can take on, by consuming that part's channels. */
public enum Role {
    INGEST,
    SEQUENCER,
    API;

    public static Role named(String name) {
        return Arrays.stream(values())
                .filter(role -> role.key().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "--roles: " + BadInput.quote(name) + " is not a role. Choose from ingest, sequencer, api."));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> incomingChannels() {
        return switch (this) {
            case INGEST -> List.of("estimates-in");
            case SEQUENCER -> List.of("boards-in");
            case API -> List.of("plans-in", "signals-in");
        };
    }
}
