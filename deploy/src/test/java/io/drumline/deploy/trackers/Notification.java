package io.drumline.deploy.trackers;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** A tracker's webhook. It is sent only when a test says so, and so in any order and any number of times. */
@FunctionalInterface
public interface Notification {
    HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    HttpResponse<String> deliver(URI address, String secret);

    /** A webhook whose headers are worked out from the secret. */
    static Notification of(String body, Function<String, Map<String, String>> headers) {
        return (address, secret) -> {
            HttpRequest.Builder request = HttpRequest.newBuilder(address)
                    .header("Content-Type", "application/json; charset=UTF-8")
                    .POST(HttpRequest.BodyPublishers.ofString(body));
            headers.apply(secret).forEach(request::header);
            return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                    .join();
        };
    }

    static String hexSignature(String secret, String body) {
        return new HmacUtils(HmacAlgorithms.HMAC_SHA_256, secret).hmacHex(body.getBytes(StandardCharsets.UTF_8));
    }
}
