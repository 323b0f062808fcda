package io.drumline.deploy.api;

import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static io.drumline.deploy.api.Client.problem;
import static io.drumline.deploy.api.Client.send;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import io.drumline.deploy.harness.MockProvider;
import io.quarkus.test.junit.QuarkusTest;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class CompanySignInTest {
    private static final String LEAD = "'realm_access': {'roles': ['staff', 'coaches']}, 'boards': ['company-a']";
    private static RsaJsonWebKey key;

    private final Map<String, String> cookies = new HashMap<>();
    private String issuer;
    private WireMock provider;

    @BeforeEach
    void publishTheKey() throws Exception {
        issuer = ConfigProvider.getConfig().getValue("quarkus.oidc.auth-server-url", String.class);
        provider = new WireMock("127.0.0.1", URI.create(issuer).getPort());
        if (key == null) {
            key = newKey();
            provider.register(get("/keys").willReturn(okJson(new JsonWebKeySet(key).toJson())));
        }
    }

    @Test
    void aPersonGetsTheRoleAndBoardsOfTheirClaimsAndComesBackToWhereTheyWere() throws Exception {
        assertThat(visit("/").body()).contains("href=\"/session/company\"");
        cookies.put("drumline-return", "/boards/company-a/why");

        HttpResponse<String> back = signIn(LEAD, key);

        assertThat(back.headers().firstValue("Location")).as(back.body()).hasValue("/boards/company-a/why");
        assertThat(Client.json(visit("/api/v1/me").body())).isEqualTo(Client.json("""
                {"name": "ada@example.com", "kind": "person", "role": "lead", "boards": ["company-a"], "tokenId": null}"""));
        problem(visit("/api/v1/boards/company-b"), 403);
        assertThat(cookies.keySet()).noneMatch(name -> name.startsWith("q_session"));
    }

    @Test
    void theWayBackNeverLeadsToAnotherSite() throws Exception {
        cookies.put("drumline-return", "//example.com");

        assertThat(signIn(LEAD, key).headers().firstValue("Location")).hasValue("/");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "'realm_access': {'roles': ['staff']}, 'boards': '*'" | no role
            "'realm_access': {'roles': ['drumline-admin']}"       | no board
            """)
    void aPersonWithoutARoleOrABoardIsToldWhatToAskFor(String claims, String lack) throws Exception {
        assertThat(problem(signIn(claims, key), 403)).contains("ada@example.com", lack, "claim");
        problem(visit("/api/v1/me"), 401);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"'aud': 'another'", "'iss': 'https://example.com'", "'exp': 1000", "'nonce': 'another'"})
    void anIdTokenThatIsNotForThisSignInIsRefused(String wrong) throws Exception {
        assertThat(problem(signIn(LEAD + ", " + wrong, key), 403)).contains("did not confirm");
        problem(visit("/api/v1/me"), 401);
    }

    @Test
    void anIdTokenThatTheProviderDidNotSignIsRefused() throws Exception {
        assertThat(problem(signIn(LEAD, newKey()), 403)).contains("did not confirm");
        problem(visit("/api/v1/me"), 401);
    }

    @Test
    void aReturnThatThisBrowserDidNotStartOrThatThePersonCancelledIsRefused() {
        assertThat(problem(visit("/session/company?code=c&state=s"), 403)).contains("did not confirm");

        String state = parameter(location(visit("/session/company")), "state");

        assertThat(problem(visit("/session/company?error=access_denied&state=" + state), 403))
                .contains("did not confirm");
    }

    @Test
    void behindATrustedProxyTheProviderIsGivenThePublicAddress() {
        String location = location(send(Client.shared()
                .anonymous("/session/company")
                .headers("X-Forwarded-Proto", "https", "X-Forwarded-Host", "plans.example.com")));

        assertThat(parameter(location, "redirect_uri")).isEqualTo("https://plans.example.com/session/company");
    }

    private HttpResponse<String> signIn(String claims, RsaJsonWebKey signer) throws Exception {
        String asked = location(visit("/session/company"));
        assertThat(asked).startsWith(issuer + "/authorize?").contains("code_challenge=");
        JwtClaims said = new JwtClaims();
        said.setIssuer(issuer);
        said.setAudience(MockProvider.CLIENT);
        said.setSubject("17");
        said.setIssuedAtToNow();
        said.setExpirationTimeMinutesInTheFuture(5);
        said.setClaim("email", "ada@example.com");
        said.setClaim("nonce", parameter(asked, "nonce"));
        JwtClaims.parse("{" + claims.replace('\'', '"') + "}").getClaimsMap().forEach(said::setClaim);
        JsonWebSignature idToken = new JsonWebSignature();
        idToken.setPayload(said.toJson());
        idToken.setKey(signer.getPrivateKey());
        idToken.setKeyIdHeaderValue(signer.getKeyId());
        idToken.setAlgorithmHeaderValue("RS256");
        String code = UUID.randomUUID().toString();
        provider.register(post("/token")
                .withBasicAuth(MockProvider.CLIENT, MockProvider.SECRET)
                .withRequestBody(containing(code))
                .willReturn(okJson("{\"access_token\": \"opaque\", \"id_token\": \"" + idToken.getCompactSerialization()
                        + "\"}")));
        return visit("/session/company?code=" + code + "&state=" + parameter(asked, "state"));
    }

    private HttpResponse<String> visit(String path) {
        HttpRequest.Builder request = Client.shared().anonymous(path);
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
        HttpResponse<String> answer = send(request);
        for (String header : answer.headers().allValues("Set-Cookie")) {
            HttpCookie cookie = HttpCookie.parse(header).get(0);
            cookies.compute(cookie.getName(), (name, old) -> cookie.getMaxAge() == 0 ? null : cookie.getValue());
        }
        return answer;
    }

    private static String location(HttpResponse<String> answer) {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(302);
        return answer.headers().firstValue("Location").orElseThrow();
    }

    private static String parameter(String url, String name) {
        return URI.create(url).getQuery().replaceFirst("(.*&)?" + name + "=([^&]*).*", "$2");
    }

    private static RsaJsonWebKey newKey() throws Exception {
        RsaJsonWebKey made = RsaJwkGenerator.generateJwk(2048);
        made.setKeyId("only");
        return made;
    }
}
