package io.drumline.deploy.harness;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;

import com.github.tomakehurst.wiremock.WireMockServer;
import java.util.Map;

/** A company's OpenID provider on loopback. Tests add its key and its ID tokens through WireMock's own API. */
public final class MockProvider implements AutoCloseable {
    public static final String CLIENT = "drumline";
    public static final String SECRET = "a-secret-with-$$-in-it-and-32-characters";

    private final WireMockServer server = new WireMockServer(
            options().bindAddress("127.0.0.1").dynamicPort().containerThreads(8).jettyAcceptors(1));

    MockProvider() {
        server.start();
        server.stubFor(get("/.well-known/openid-configuration").willReturn(okJson("""
                {"issuer": "URL", "authorization_endpoint": "URL/authorize", "token_endpoint": "URL/token",
                 "jwks_uri": "URL/keys"}""".replace("URL", url()))));
        server.stubFor(get("/keys").willReturn(okJson("{\"keys\": []}")));
    }

    Map<String, String> variables() {
        return Map.of(
                "DRUMLINE_OIDC_URL",
                url(),
                "DRUMLINE_OIDC_CLIENT_ID",
                CLIENT,
                "DRUMLINE_OIDC_CLIENT_SECRET",
                SECRET,
                "DRUMLINE_OIDC_ROLES_CLAIM",
                "realm_access.roles",
                "DRUMLINE_OIDC_LEADS",
                "team-leads, coaches",
                "DRUMLINE_OIDC_BOARDS_CLAIM",
                "boards");
    }

    private String url() {
        return "http://127.0.0.1:" + server.port();
    }

    @Override
    public void close() {
        server.stop();
    }
}
