package io.drumline.ingest.connector;

import java.util.List;
import java.util.Optional;

import io.smallrye.config.ConfigMapping;

/** What the operator sets for all connectors. */
@ConfigMapping(prefix = "drumline")
public interface ConnectorConfig {
    String secretKey();

    Optional<String> outboundAllow();

    List<String> roles();
}
