package io.drumline.api.webhook;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a webhook sends, and all of it that may be shown.
 *
 * @param origin of its address. The rest is kept secret, since whoever has a Slack address can post to it
 * @param headers the names of its extra headers
 * @param dashboard where people open Drumline, for a link in each message
 */
record Subscription(
        @Nullable String name,
        String origin,
        List<String> events,
        String format,
        List<String> headers,
        @Nullable String dashboard) {
    static final String ORDER_CHANGED = "order.changed";
    static final String SIGNAL_CHANGED = "signal.changed";
    static final String TEST = "webhook.test";
    static final List<String> EVENTS = List.of(ORDER_CHANGED, SIGNAL_CHANGED);

    static final String SLACK = "slack";
    static final List<String> FORMATS = List.of("json", SLACK);
}
