package io.drumline.deploy.api;

import static io.drumline.deploy.api.Client.problem;
import static io.drumline.deploy.api.Client.send;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class AccessTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/v1/boards",
                "/api/v1/dead-letters",
                "/api/v1/boards/web/stream",
                "/no-such-route",
                "/q/metrics",
                "//api/v1/boards",
                "/api;x/v1/boards",
                "/%61pi/v1/boards",
                "/%2e/api/v1/boards",
                "/api/v1/boards;/assets/app.js",
                "/q/health/../../api/v1/boards",
                "/q/health/%2e%2e/%2e%2e/api/v1/boards",
                "/boards/web",
                "/assets/../api/v1/boards",
                "/assets/%2e%2e/api/v1/boards"
            })
    void withoutATokenEveryPathIsRefusedHoweverItIsSpelled(String path) {
        var answer = send(Client.shared().anonymous(path));

        assertThat(problem(answer, 401)).contains("Authorization: Bearer");
        assertThat(answer.headers().firstValue("WWW-Authenticate")).hasValue("Bearer realm=\"Drumline\"");
    }

    @Test
    void onlyTheWholeTokenUnderTheBearerSchemeIsTaken() {
        Client client = Client.shared();
        String token = client.token();
        for (String wrong : List.of(
                "Bearer", "Bearer " + token + "x", "Bearer " + token.substring(0, 5), "Basic " + token, token)) {
            problem(send(client.anonymous("/api/v1/boards").header("Authorization", wrong)), 401);
        }

        assertThat(send(client.anonymous("/api/v1/boards").header("Authorization", "bearer " + token))
                        .statusCode())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/assets/app.js", "/assets/app.css", "/icon.svg", "/q/health/live", "/q/openapi"})
    void thePageHealthAndOpenApiAreOpenToReadButNotToWrite(String path) {
        assertThat(send(Client.shared().anonymous(path)).statusCode()).isEqualTo(200);
        problem(send(Client.shared().anonymous(path).POST(BodyPublishers.noBody())), 401);
    }

    @Test
    void thePageMayLoadNothingButItsOwnFiles() {
        assertThat(send(Client.shared().anonymous("/"))
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'", "script-src 'self';")
                .doesNotContain("unsafe");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/boards/%zz", "/api/v1/boards?after=%zz", "/assets/%", "/api/v1/boards?a=|"})
    void anAddressThatIsNoUriGetsAProblemDocument(String address) throws IOException {
        URI server = URI.create(Client.shared().address());
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write(("GET " + address + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));

            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 400")
                    .contains("application/problem+json", "percent sign as %25");
        }
    }

    @Test
    void theRefusalComesBeforeTheBodyIsSent() throws IOException {
        URI server = URI.create(Client.shared().address());
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write("POST /api/v1/boards/web/events HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\n"
                            .getBytes(StandardCharsets.US_ASCII));

            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                            .readLine())
                    .isEqualTo("HTTP/1.1 401 Unauthorized");
        }
    }
}
