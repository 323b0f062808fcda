package io.drumline.ingest.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.drumline.domain.board.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says in words how two documents of settings differ. */
public final class JsonChanges {
    private final List<String> found = new ArrayList<>();

    private JsonChanges() {}

    /** Such as {@code objective from "makespan" to "lateness"}. Empty if they are equal. */
    public static List<String> between(JsonNode before, JsonNode after) {
        JsonChanges changes = new JsonChanges();
        changes.compare("", before, after);
        return changes.found;
    }

    /** The same for a board's settings. */
    public static List<String> between(Settings before, Settings after) {
        return between(SettingsJson.write(before), SettingsJson.write(after));
    }

    private void compare(String place, JsonNode before, JsonNode after) {
        if (before.equals(after)) {
            return;
        }
        if (before.isObject() && after.isObject()) {
            Set<String> fields = new LinkedHashSet<>();
            before.fieldNames().forEachRemaining(fields::add);
            after.fieldNames().forEachRemaining(fields::add);
            fields.forEach(field -> compare((place + " " + field).strip(), before.path(field), after.path(field)));
        } else if (before.isArray() && after.isArray()) {
            compareLists(place, byName(before), byName(after));
        } else {
            found.add(place + " from " + words(before) + " to " + words(after));
        }
    }

    private void compareLists(String place, Map<String, JsonNode> before, Map<String, JsonNode> after) {
        List<String> added = after.keySet().stream()
                .filter(name -> !before.containsKey(name))
                .toList();
        List<String> removed = before.keySet().stream()
                .filter(name -> !after.containsKey(name))
                .toList();
        List<String> kept = after.keySet().stream().filter(before::containsKey).toList();
        if (!added.isEmpty()) {
            found.add("added " + String.join(", ", added) + " to " + place);
        }
        if (!removed.isEmpty()) {
            found.add("removed " + String.join(", ", removed) + " from " + place);
        }
        if (!kept.equals(before.keySet().stream().filter(after::containsKey).toList())) {
            found.add(place + " reordered to " + String.join(", ", after.keySet()));
        }
        kept.forEach(name -> compare(name, requireNonNull(before.get(name)), requireNonNull(after.get(name))));
    }

    private static Map<String, JsonNode> byName(JsonNode list) {
        Map<String, JsonNode> named = new LinkedHashMap<>();
        list.forEach(each -> named.put(words(each.has("name") ? each.path("name") : each), each));
        return named;
    }

    private static String words(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return "none";
        }
        return value.isTextual() ? '"' + value.asText() + '"' : value.toString();
    }
}
