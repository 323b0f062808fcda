package io.drumline.deploy.jira;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The part of JQL that the mock knows. Anything else is refused, as Jira refuses a field that it does not have. */
final class Jql {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|'[^']*'|!=|[<>]=?|[=(),]|[^\\s=!<>(),]+");
    private static final Map<String, String> CATEGORY =
            Map.of("new", "to do", "indeterminate", "in progress", "done", "done");

    final Predicate<MockIssue> filter;
    final Comparator<MockIssue> order;
    final boolean isBounded;
    private final Deque<String> tokens = new ArrayDeque<>();
    private final Site site;
    private final boolean strict;

    Jql(String text, Site site, boolean strict) {
        this.strict = strict;
        this.site = site;
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
        isBounded = !tokens.isEmpty() && !tokens.peek().equalsIgnoreCase("order");
        filter = isBounded ? any() : issue -> true;
        order = take("order") && take("by") ? order() : Comparator.comparingLong(issue -> -issue.id);
        if (!tokens.isEmpty()) {
            throw new IllegalArgumentException("Error in the JQL Query: did not expect '" + tokens.peek() + "'.");
        }
    }

    private Predicate<MockIssue> any() {
        Predicate<MockIssue> first = all();
        return take("or") ? first.or(any()) : first;
    }

    private Predicate<MockIssue> all() {
        Predicate<MockIssue> first = clause();
        return take("and") ? first.and(all()) : first;
    }

    private Predicate<MockIssue> clause() {
        if (take("not")) {
            return clause().negate();
        }
        if (take("(")) {
            Predicate<MockIssue> inner = any();
            expect(")");
            return inner;
        }
        String field = next();
        if (field.equals("updated") && take(">=")) {
            String bound = next();
            Instant from = bound.matches("-\\d+m")
                    ? Instant.now().plus(Long.parseLong(bound.replace("m", "")), ChronoUnit.MINUTES)
                    : Instant.ofEpochMilli(Long.parseLong(bound));
            return issue -> !issue.updated.isBefore(from);
        }
        if (field.equals("id") && take(">")) {
            long least = Long.parseLong(next());
            return issue -> issue.id > least;
        }
        Function<MockIssue, String> value = valueOf(field);
        boolean negated = take("not") || take("!=");
        Set<String> wanted = new HashSet<>();
        if (take("in")) {
            expect("(");
            do {
                wanted.add(operand(field));
            } while (take(","));
            expect(")");
        } else {
            if (!negated) {
                expect("=");
            }
            wanted.add(operand(field));
        }
        return issue -> wanted.contains(value.apply(issue).toLowerCase(Locale.ROOT)) != negated;
    }

    /** Data Center refuses a query that names an issue which is not there; Cloud finds nothing for it. */
    private String operand(String field) {
        String text = next();
        if (!Set.of("id", "key", "issue", "issuekey", "parent").contains(field)) {
            return text;
        }
        Optional<String> id = site.find(text).map(issue -> String.valueOf(issue.id));
        if (id.isEmpty() && strict) {
            throw new IllegalArgumentException(
                    "A value with ID '" + text + "' does not exist for the field '" + field + "'.");
        }
        return id.orElse(text);
    }

    private Function<MockIssue, String> valueOf(String field) {
        return switch (field) {
            case "project" -> MockIssue::project;
            case "id", "key", "issue", "issuekey" -> issue -> String.valueOf(issue.id);
            case "parent" -> issue -> site.isCloud || issue.isSubtask() ? String.valueOf(issue.parent) : "";
            case "type", "issuetype" -> issue -> issue.type;
            case "component" -> issue -> String.valueOf(issue.component);
            case "statuscategory" -> issue -> CATEGORY.get(issue.category);
            default ->
                throw new IllegalArgumentException(
                        "Field '" + field + "' does not exist or you do not have permission to view it.");
        };
    }

    private Comparator<MockIssue> order() {
        String field = next();
        Comparator<MockIssue> by =
                switch (field.equals("cf[" + new IssueJson(site).rankNumber() + "]") ? "rank" : field) {
                    case "rank" -> Comparator.comparing(issue -> issue.rank);
                    case "id", "key", "created" -> Comparator.comparingLong(issue -> issue.id);
                    case "updated" -> Comparator.comparing(issue -> issue.updated);
                    default -> throw new IllegalArgumentException("Not able to sort using field '" + field + "'.");
                };
        Comparator<MockIssue> directed = !take("asc") && take("desc") ? by.reversed() : by;
        return take(",") ? directed.thenComparing(order()) : directed;
    }

    private boolean take(String word) {
        return word.equalsIgnoreCase(tokens.peek()) && tokens.poll() != null;
    }

    private void expect(String word) {
        if (!take(word)) {
            throw new IllegalArgumentException(
                    "Error in the JQL Query: expecting '" + word + "' but got '" + tokens.peek() + "'.");
        }
    }

    private String next() {
        if (tokens.isEmpty()) {
            throw new IllegalArgumentException("Error in the JQL Query: it ends too soon.");
        }
        return tokens.poll().replaceAll("^[\"']|[\"']$", "").toLowerCase(Locale.ROOT);
    }
}
