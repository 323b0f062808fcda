package io.drumline.deploy.harness;

import io.restassured.RestAssured;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;

/** Plain HTTP for tests, which sends paths exactly as they are written. */
public final class Http {
    public static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Http() {}

    /** On the application that the Quarkus tests share. */
    public static URI uri(String path) {
        return URI.create("http://127.0.0.1:" + RestAssured.port + path);
    }

    public static HttpResponse<String> send(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.build(), BodyHandlers.ofString()).join();
    }

    /** The path follows {@code /api/v1}. */
    public static HttpResponse<String> asAdmin(String method, String path, String json) {
        return asAdmin(method, path, "application/json", json);
    }

    public static HttpResponse<String> asAdmin(String method, String path, String type, String body) {
        return send(HttpRequest.newBuilder(uri("/api/v1" + path))
                .header("Authorization", "Bearer " + EmbeddedBacking.ADMIN_TOKEN)
                .header("Content-Type", type)
                .method(method, BodyPublishers.ofString(body)));
    }
}
