package io.drumline.deploy.jira;

import io.drumline.deploy.trackers.Notification;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;

/**
 * A webhook that the mock has made. It is sent only when a test says so, and so in any order and any number of times.
 *
 * @param identifier null on Data Center, which sends none
 */
public record Webhook(String body, String identifier) implements Notification {
    @Override
    public HttpResponse<String> deliver(URI address, String secret) {
        Map<String, String> headers =
                new HashMap<>(Map.of("X-Hub-Signature", "sha256=" + Notification.hexSignature(secret, body)));
        if (identifier != null) {
            headers.put("X-Atlassian-Webhook-Identifier", identifier);
        }
        return Notification.of(body, same -> headers).deliver(address, secret);
    }
}
