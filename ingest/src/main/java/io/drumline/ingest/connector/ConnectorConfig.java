package io.drumline.ingest.connector;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** What the operator sets for all connectors. */
@ConfigMapping(prefix = "drumline")
public interface ConnectorConfig {
    String secretKey();

    Optional<String> outboundAllow();
}
