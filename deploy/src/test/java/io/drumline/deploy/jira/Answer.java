package io.drumline.deploy.jira;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the mock site answers. A null body is no body. */
record Answer(int status, JsonNode body, Map<String, String> headers) {
    static final ObjectMapper JSON = new ObjectMapper();

    static ObjectNode object() {
        return JSON.createObjectNode();
    }

    static Answer ok(Object body) {
        return new Answer(200, JSON.valueToTree(body), Map.of());
    }

    static Answer error(int status, String message) {
        return new Answer(
                status, JSON.valueToTree(Map.of("errorMessages", List.of(message), "errors", Map.of())), Map.of());
    }

    Answer with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new Answer(status, body, all);
    }
}
