package io.drumline.deploy.backing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.drumline.domain.BadInput;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontTest {
    @Test
    void withoutVariablesNoProxyAndNoProviderIsTrusted() {
        assertThat(Front.config(new Environment(Map.of("DRUMLINE_OIDC_URL", " "))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "DRUMLINE_OIDC_URL, http://login.example.com, Write the provider's issuer",
        "DRUMLINE_OIDC_CLIENT_SECRET, '', DRUMLINE_OIDC_CLIENT_SECRET is not set",
        "DRUMLINE_TRUSTED_PROXIES, true, is not an address or a range"
    })
    void aSlipIsNamedBeforeAnythingStarts(String name, String value, String message) {
        assertThatThrownBy(() -> configWith(name, value))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void theDiscoveryDocumentsAddressServesAsTheIssuers() {
        assertThat(configWith("DRUMLINE_OIDC_URL", "https://login.example.com/a/.well-known/openid-configuration"))
                .containsEntry("quarkus.oidc.auth-server-url", "https://login.example.com/a");
    }

    private static Map<String, String> configWith(String name, String value) {
        Map<String, String> variables = new HashMap<>(Map.of(
                "DRUMLINE_OIDC_URL", "https://login.example.com",
                "DRUMLINE_OIDC_CLIENT_ID", "drumline",
                "DRUMLINE_OIDC_CLIENT_SECRET", "secret"));
        variables.put(name, value);
        return Front.config(new Environment(variables));
    }
}
