package io.drumline.deploy.jira;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/** {@code PUT /rest/agile/1.0/issue/rank}: 204 when all moved, 207 with an entry for each issue when some did not. */
final class RankCall {
    private static final int MOST = 50;

    private RankCall() {}

    static Answer answer(Site site, JsonNode request) {
        List<String> names = Searches.list(request.path("issues"));
        boolean after = request.hasNonNull("rankAfterIssue");
        int field = new IssueJson(site).rankNumber();
        if (names.isEmpty() || names.size() > MOST) {
            return Answer.error(400, "Between 1 and 50 issues can be ranked at once.");
        }
        if (after == request.hasNonNull("rankBeforeIssue")
                || request.path("rankCustomFieldId").asInt(field) != field) {
            return Answer.error(400, "Give either rankBeforeIssue or rankAfterIssue, and a rank field that exists.");
        }
        MockIssue anchor = site.find(request.path(after ? "rankAfterIssue" : "rankBeforeIssue")
                        .asText())
                .orElse(null);
        if (anchor == null) {
            return Answer.error(
                    400, "The issue to rank against does not exist or you do not have permission to see it.");
        }
        if (names.stream()
                .flatMap(name -> site.find(name).stream())
                .map(MockIssue::id)
                .toList()
                .contains(anchor.id)) {
            return Answer.error(400, "An issue cannot be ranked relative to itself.");
        }
        ObjectNode reply = Answer.object();
        ArrayNode entries = reply.putArray("entries");
        boolean failed = false;
        for (String name : names) {
            MockIssue issue = site.find(name).orElse(null);
            ObjectNode entry = entries.addObject().put("issueKey", issue == null ? name : issue.key);
            if (issue != null) {
                entry.put("issueId", issue.id);
            }
            if (issue == null || site.unrankable.contains(issue.id)) {
                failed = true;
                entry.put("status", issue == null ? 404 : 403)
                        .putArray("errors")
                        .add(
                                issue == null
                                        ? "The issue does not exist."
                                        : "You do not have permission to rank this issue.");
            } else {
                entry.put("status", 200);
                site.rank(issue, anchor, after);
                anchor = after ? site.issues.get(issue.id) : anchor;
            }
        }
        return failed ? new Answer(207, reply, Map.of()) : new Answer(204, null, Map.of());
    }
}
