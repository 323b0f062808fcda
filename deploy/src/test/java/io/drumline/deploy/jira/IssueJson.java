package io.drumline.deploy.jira;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes issues and fields as Jira does. The custom fields have other numbers on Cloud than on Data Center. */
final class IssueJson {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ss.SSSZ").withZone(ZoneId.of("Asia/Tokyo"));
    private static final String EPIC_LINK = "customfield_10101";
    private static final String AGILE = "com.pyxis.greenhopper.jira:";
    private static final Map<String, String> STATUS =
            Map.of("new", "Te doen", "indeterminate", "Actief", "done", "Gereed");

    private final Site site;

    IssueJson(Site site) {
        this.site = site;
    }

    int rankNumber() {
        return site.isCloud ? 10019 : 10105;
    }

    private int pointsNumber() {
        return site.isCloud ? 10016 : 10106;
    }

    ArrayNode fields() {
        ArrayNode all = Answer.JSON.createArrayNode();
        all.addObject()
                .put("id", "summary")
                .put("name", "Summary")
                .put("custom", false)
                .putObject("schema")
                .put("type", "string")
                .put("system", "summary");
        custom(all, rankNumber(), "Rank", "any", AGILE + "gh-lexo-rank");
        if (site.isCloud) {
            custom(all, pointsNumber(), "Story point estimate", "number", AGILE + "jsw-story-points");
        } else {
            custom(
                    all,
                    pointsNumber(),
                    "Story Points",
                    "number",
                    "com.atlassian.jira.plugin.system.customfieldtypes:float");
            custom(all, 10101, "Epic Link", "any", AGILE + "gh-epic-link");
        }
        return all;
    }

    /** With only the fields asked for. */
    ObjectNode of(MockIssue issue, List<String> wanted) {
        ObjectNode fields = stub(issue)
                .put("created", TIME.format(issue.created))
                .put("updated", TIME.format(issue.updated))
                .put("timeoriginalestimate", issue.estimate)
                .put("timeestimate", issue.remaining)
                .put("timespent", issue.spent)
                .put("customfield_" + pointsNumber(), issue.points)
                .put("customfield_" + rankNumber(), issue.rank)
                .putNull("duedate")
                .putNull("assignee");
        fields.putObject("project").put("key", issue.project()).put("name", issue.project());
        fields.putArray("labels");
        ArrayNode components = fields.putArray("components");
        if (issue.component != null) {
            components.addObject().put("name", issue.component);
        }
        if (issue.assignee != null) {
            fields.putObject("assignee")
                    .put(site.isCloud ? "accountId" : "name", "u-" + issue.assignee)
                    .put("displayName", issue.assignee);
        }
        ObjectNode tracking = fields.putObject("timetracking");
        if (issue.estimate != null) {
            tracking.put("originalEstimateSeconds", issue.estimate).put("remainingEstimateSeconds", issue.remaining);
        }
        relations(issue, fields);
        issue.others.forEach((name, value) -> fields.set(name, Answer.JSON.valueToTree(value)));
        if (!wanted.contains("*all") && !wanted.contains("*navigable")) {
            fields.retain(wanted);
        }
        return issue.name().set("fields", fields);
    }

    private void relations(MockIssue issue, ObjectNode fields) {
        MockIssue parent = issue.parent == null ? null : site.issues.get(issue.parent);
        if (!site.isCloud) {
            fields.put(EPIC_LINK, parent == null || issue.isSubtask() ? null : parent.key);
        }
        if (parent != null && (site.isCloud || issue.isSubtask())) {
            fields.set("parent", mention(parent));
        }
        ArrayNode subtasks = fields.putArray("subtasks");
        ArrayNode links = fields.putArray("issuelinks");
        issue.blockers.stream()
                .map(site.issues::get)
                .filter(Objects::nonNull)
                .forEach(blocker -> link(links, "inwardIssue", blocker));
        site.related(issue.id).forEach(other -> {
            if (other.isSubtask() && other.parent == issue.id) {
                subtasks.add(mention(other));
            }
            if (other.blockers.contains(issue.id)) {
                link(links, "outwardIssue", other);
            }
        });
    }

    private void link(ArrayNode links, String side, MockIssue other) {
        ObjectNode link = links.addObject();
        link.putObject("type")
                .put("name", "Blocks")
                .put("inward", "is blocked by")
                .put("outward", "blocks");
        link.set(side, mention(other));
    }

    private ObjectNode mention(MockIssue issue) {
        return issue.name().set("fields", stub(issue));
    }

    private ObjectNode stub(MockIssue issue) {
        ObjectNode fields = Answer.object().put("summary", issue.summary);
        String status = STATUS.get(issue.category);
        fields.putObject("status")
                .put("name", status)
                .putObject("statusCategory")
                .put("key", issue.category)
                .put("name", status);
        ObjectNode type = fields.putObject("issuetype").put("name", issue.type).put("subtask", issue.isSubtask());
        if (site.isCloud) {
            type.put("hierarchyLevel", issue.isSubtask() ? -1 : issue.type.equals("Epic") ? 1 : 0);
        }
        return fields;
    }

    private static void custom(ArrayNode all, int number, String name, String type, String kind) {
        all.addObject()
                .put("id", "customfield_" + number)
                .put("name", name)
                .put("custom", true)
                .putObject("schema")
                .put("type", type)
                .put("custom", kind)
                .put("customId", number);
    }
}
