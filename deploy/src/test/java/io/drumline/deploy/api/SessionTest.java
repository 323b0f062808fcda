package io.drumline.deploy.api;

import static io.drumline.deploy.api.Client.problem;
import static io.drumline.deploy.api.Client.send;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SessionTest {
    @Test
    void aSessionReadsButWritesOnlyWithItsOwnCsrfToken() {
        String cookie = session();

        assertThat(send(with(cookie, "/api/v1/boards")).statusCode()).isEqualTo(200);
        problem(send(with(cookie + "x", "/api/v1/boards")), 401);
        assertThat(problem(send(write(cookie)), 403)).contains("X-CSRF-Token");
        problem(send(write(cookie).header("X-CSRF-Token", csrfOf(session()))), 403);
        assertThat(send(write(cookie).header("X-CSRF-Token", csrfOf(cookie))).statusCode())
                .isEqualTo(201);
    }

    @Test
    void signingOutEndsThatSessionEvenForACopyOfItsCookie() {
        String cookie = session();
        String other = session();

        assertThat(send(with(cookie, "/session")
                                .header("X-CSRF-Token", csrfOf(cookie))
                                .DELETE())
                        .statusCode())
                .isEqualTo(204);

        problem(send(with(cookie, "/api/v1/boards")), 401);
        assertThat(send(with(other, "/api/v1/boards")).statusCode()).isEqualTo(200);
    }

    @Test
    void aSessionHasTheRoleOfItsToken() {
        String cookie = Client.shared().as("viewer").session();

        assertThat(problem(send(write(cookie).header("X-CSRF-Token", csrfOf(cookie))), 403))
                .contains("lead or admin");
    }

    @Test
    void aSessionCannotOpenAnother() {
        String cookie = session();

        problem(
                send(with(cookie, "/session")
                        .header("X-CSRF-Token", csrfOf(cookie))
                        .POST(BodyPublishers.noBody())),
                403);
    }

    @Test
    void theCookieIsSecureWhenThePageCameOverTls() {
        assertThat(signIn("https://plans.example.com")).containsIgnoringCase("; Secure");
        assertThat(signIn("http://127.0.0.1")).doesNotContainIgnoringCase("; Secure");
    }

    private static String signIn(String origin) {
        Client client = Client.shared();
        return send(client.anonymous("/session")
                        .headers("Authorization", "Bearer " + client.token(), "Origin", origin)
                        .POST(BodyPublishers.noBody()))
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
    }

    private static String session() {
        return signIn("http://127.0.0.1").replaceFirst(";.*", "");
    }

    private static String csrfOf(String cookie) {
        Matcher meta = Pattern.compile("csrf-token\" content=\"([^\"]+)")
                .matcher(send(with(cookie, "/")).body());
        assertThat(meta.find()).isTrue();
        return meta.group(1);
    }

    private static HttpRequest.Builder write(String cookie) {
        return with(cookie, "/api/v1/boards/session-writes")
                .header("Content-Type", "application/json")
                .PUT(BodyPublishers.ofString("{}"));
    }

    private static HttpRequest.Builder with(String cookie, String path) {
        return Client.shared().anonymous(path).header("Cookie", cookie);
    }
}
