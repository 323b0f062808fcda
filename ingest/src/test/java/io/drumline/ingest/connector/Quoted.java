package io.drumline.ingest.connector;

import io.drumline.ingest.json.JsonText;

/** JSON written with single quotes. */
final class Quoted {
    private Quoted() {}

    static String json(String text) {
        return text.replace('\'', '"');
    }

    static ConnectorForm form(String fields) {
        return new ConnectorForm(JsonText.parse(json("{'type': 'jira'" + fields + "}")));
    }

    static String issue(int id, String key, String updated, String fields) {
        return json("{'id': '%d', 'key': '%s', 'fields': {'updated': '2026-05-07T%s'%s}}"
                .formatted(id, key, updated, fields));
    }
}
