package io.drumline.deploy.backing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.config.SecretKeysHandler;
import java.util.HexFormat;

/** Carries a user's text through Quarkus's configuration, which would expand the dollar signs in a password. */
public final class Literal implements SecretKeysHandler {
    private static final String NAME = "literal";

    static String of(String text) {
        return text.contains("$") ? "${" + NAME + "::" + HexFormat.of().formatHex(text.getBytes(UTF_8)) + "}" : text;
    }

    @Override
    public String decode(String hex) {
        return new String(HexFormat.of().parseHex(hex), UTF_8);
    }

    @Override
    public String getName() {
        return NAME;
    }
}
