package io.drumline.deploy.jira;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The mock's two kinds of search. A request is its JSON body, or its query parameters as one. */
final class Searches {
    private static final int MOST_RECONCILED = 50;
    private static final int MOST_FETCHED = 100;

    private final Site site;
    int longestPage = 100;

    Searches(Site site) {
        this.site = site;
    }

    /** Cloud: pages by token, has no total, gives only ids unless asked, and may lag unless told what to reconcile. */
    Answer byToken(JsonNode request, boolean anonymous) {
        Jql jql = new Jql(request.path("jql").asText(), site, false);
        List<String> reconciled = list(request.path("reconcileIssues"));
        if (!jql.isBounded) {
            return Answer.error(
                    400, "Unbounded JQL queries are not allowed here. Please add a search restriction to your query.");
        }
        if (reconciled.size() > MOST_RECONCILED) {
            return Answer.error(400, "reconcileIssues accepts at most 50 ids.");
        }
        Map<Long, MockIssue> index = new TreeMap<>(anonymous ? Map.of() : site.index());
        reconciled.stream()
                .filter(id -> !anonymous)
                .map(Long::valueOf)
                .forEach(id -> index.compute(id, (same, old) -> site.issues.get(id)));
        List<MockIssue> found =
                index.values().stream().filter(jql.filter).sorted(jql.order).toList();
        int from = Integer.parseInt(
                request.path("nextPageToken").asText("").replace("page-", "0").replaceAll("^$", "0"));
        ObjectNode reply = Answer.object();
        int to = from + page(reply, found, from, request, list(request.path("fields")));
        reply.put("isLast", to >= found.size());
        return Answer.ok(to < found.size() ? reply.put("nextPageToken", "page-" + to) : reply);
    }

    /** Data Center: pages by offset, and shortens them without a word. */
    Answer byOffset(JsonNode request, boolean anonymous) {
        Jql jql = new Jql(
                request.path("jql").asText(),
                site,
                request.path("validateQuery").asBoolean(true));
        List<MockIssue> found = anonymous
                ? List.of()
                : site.issues.values().stream()
                        .filter(jql.filter)
                        .sorted(jql.order)
                        .toList();
        int from = request.path("startAt").asInt(0);
        List<String> fields = list(request.path("fields"));
        ObjectNode reply = Answer.object()
                .put("startAt", from)
                .put("maxResults", longestPage)
                .put("total", found.size());
        page(reply, found, from, request, fields.isEmpty() ? List.of("*navigable") : fields);
        return Answer.ok(reply);
    }

    /** Cloud's bulk fetch, which leaves out what it does not find. */
    Answer fetch(JsonNode request) {
        List<String> names = list(request.path("issueIdsOrKeys"));
        if (names.size() > MOST_FETCHED) {
            return Answer.error(400, "At most 100 issues can be fetched at once.");
        }
        List<String> fields = request.has("fields") ? list(request.path("fields")) : List.of("*navigable");
        IssueJson json = new IssueJson(site);
        return Answer.ok(Map.of(
                "issues",
                        names.stream()
                                .flatMap(name -> site.find(name).stream())
                                .map(issue -> json.of(issue, fields))
                                .toList(),
                "issueErrors", List.of()));
    }

    private int page(ObjectNode reply, List<MockIssue> found, int from, JsonNode request, List<String> fields) {
        IssueJson json = new IssueJson(site);
        ArrayNode issues = reply.putArray("issues");
        found.stream()
                .skip(from)
                .limit(Math.min(longestPage, request.path("maxResults").asInt(50)))
                .forEach(issue -> issues.add(fields.isEmpty() ? issue.name().retain("id") : json.of(issue, fields)));
        return issues.size();
    }

    static List<String> list(JsonNode given) {
        List<String> values = new ArrayList<>();
        if (given.isTextual()) {
            values.addAll(List.of(given.asText().split(",", -1)));
        }
        given.forEach(value -> values.add(value.asText()));
        return values;
    }
}
