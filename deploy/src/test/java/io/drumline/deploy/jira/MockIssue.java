package io.drumline.deploy.jira;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** One issue of the mock site. Tests change it inside {@link MockJira#add} and {@link MockJira#edit}. */
public final class MockIssue {
    final long id;
    String key;
    String summary;
    String type = "Story";
    String category = "new";
    String component;
    String assignee;
    Long parent;
    Long estimate;
    Long remaining;
    Long spent;
    Double points;
    String rank;
    Instant created;
    Instant updated;
    Set<Long> blockers = new TreeSet<>();
    Map<String, Object> others = new LinkedHashMap<>();

    MockIssue(long id, String key) {
        this.id = id;
        this.key = key;
        this.summary = "Work on " + key;
    }

    public long id() {
        return id;
    }

    /** Moves the issue to another project. */
    public MockIssue key(String newKey) {
        key = newKey;
        return this;
    }

    public MockIssue summary(String text) {
        summary = text;
        return this;
    }

    /** Sets the original and the remaining estimate. */
    public MockIssue hours(double hours) {
        estimate = Math.round(hours * 3600);
        remaining = estimate;
        return this;
    }

    public MockIssue points(double storyPoints) {
        points = storyPoints;
        return this;
    }

    public MockIssue component(String name) {
        component = name;
        return this;
    }

    public MockIssue assignee(String name) {
        assignee = name;
        return this;
    }

    /** The key of a status category: new, indeterminate or done. */
    public MockIssue status(String categoryKey) {
        category = categoryKey;
        return this;
    }

    public MockIssue epic() {
        type = "Epic";
        return this;
    }

    public MockIssue inEpic(long epicId) {
        parent = epicId;
        return this;
    }

    public MockIssue subtaskOf(long parentId) {
        type = "Sub-task";
        parent = parentId;
        return this;
    }

    /** Any other field, as Jira's JSON has it. */
    public MockIssue field(String name, Object value) {
        others.put(name, value);
        return this;
    }

    boolean isSubtask() {
        return type.equals("Sub-task");
    }

    String project() {
        return key.substring(0, key.indexOf('-'));
    }

    ObjectNode name() {
        return Answer.object().put("id", String.valueOf(id)).put("key", key);
    }

    MockIssue copy() {
        MockIssue copy = new MockIssue(id, key);
        copy.summary = summary;
        copy.type = type;
        copy.category = category;
        copy.component = component;
        copy.assignee = assignee;
        copy.parent = parent;
        copy.estimate = estimate;
        copy.remaining = remaining;
        copy.spent = spent;
        copy.points = points;
        copy.rank = rank;
        copy.created = created;
        copy.updated = updated;
        copy.blockers = new TreeSet<>(blockers);
        copy.others = new LinkedHashMap<>(others);
        return copy;
    }
}
