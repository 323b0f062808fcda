package io.drumline.deploy.jira;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A Jira site on loopback that keeps its state. A test plays the people who use it, and decides how it misbehaves. */
public final class MockJira implements AutoCloseable {
    /** Cloud takes both as Basic credentials. Data Center takes the token alone, as a bearer token. */
    public static final String USER = "drumline@example.com";

    public static final String TOKEN = "mock-jira-token";

    /** The request is the JSON body, or the query parameters as an object. */
    public record Call(String method, String path, JsonNode request, int status) {
        public boolean isRank() {
            return path.endsWith("/issue/rank");
        }
    }

    private final Site site;
    private final Routes routes;
    private final HttpServer server;

    private MockJira(boolean isCloud) {
        site = new Site(isCloud);
        routes = new Routes(site);
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.start();
    }

    public static MockJira cloud() {
        return new MockJira(true);
    }

    public static MockJira dataCenter() {
        return new MockJira(false);
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Creates an issue at the bottom of the rank, and returns its id. */
    public synchronized long add(String key, Consumer<MockIssue> content) {
        MockIssue issue = site.add(key, content);
        site.announce("jira:issue_created", site.about(issue));
        return issue.id;
    }

    public synchronized Webhook edit(String key, Consumer<MockIssue> change) {
        return site.announce("jira:issue_updated", site.about(site.change(issue(key), change)));
    }

    /** Its sub-tasks go with it, and have no webhooks of their own. */
    public synchronized Webhook delete(String key) {
        MockIssue issue = issue(key);
        ObjectNode body = site.about(issue);
        site.related(issue.id)
                .filter(other -> other.isSubtask() && other.parent == issue.id)
                .toList()
                .forEach(site::remove);
        site.remove(issue);
        return site.announce("jira:issue_deleted", body);
    }

    /** The webhook names the two issues by number, and says nothing else of them. */
    public synchronized Webhook block(String blocker, String blocked) {
        long source = site.change(issue(blocker), same -> {}).id;
        long destination = site.change(issue(blocked), issue -> issue.blockers.add(source)).id;
        ObjectNode body = Answer.object();
        body.putObject("issueLink")
                .put("sourceIssueId", source)
                .put("destinationIssueId", destination)
                .putObject("issueLinkType")
                .put("name", "Blocks");
        return site.announce("issuelink_created", body);
    }

    /** The webhook does not say how much remains. */
    public synchronized Webhook logWork(String key, double hours) {
        long seconds = Math.round(hours * 3600);
        MockIssue logged = site.change(issue(key), issue -> {
            issue.spent = Objects.requireNonNullElse(issue.spent, 0L) + seconds;
            issue.remaining = Math.max(0, Objects.requireNonNullElse(issue.remaining, 0L) - seconds);
        });
        ObjectNode body = Answer.object();
        body.putObject("worklog").put("issueId", String.valueOf(logged.id)).put("timeSpentSeconds", seconds);
        return site.announce("worklog_created", body);
    }

    /** A person drags an issue to just above another. */
    public synchronized Webhook dragBefore(String key, String anchor) {
        return site.rank(issue(key), issue(anchor), false);
    }

    /** The keys of all issues but sub-tasks and epics, top first. */
    public synchronized List<String> order() {
        return site.inRankOrder()
                .filter(issue -> !issue.isSubtask() && !issue.type.equals("Epic"))
                .map(issue -> issue.key)
                .toList();
    }

    /** Every webhook made since the last call, the echoes of the rank call among them. */
    public synchronized List<Webhook> takeWebhooks() {
        List<Webhook> made = List.copyOf(site.webhooks);
        site.webhooks.clear();
        return made;
    }

    public synchronized List<Call> calls() {
        return List.copyOf(routes.calls);
    }

    public synchronized void shortenPagesTo(int issues) {
        routes.searches.longestPage = issues;
    }

    /** Answers every so many calls with 429. Zero turns that off. */
    public synchronized void throttleEvery(int calls, int retryAfterSeconds) {
        routes.throttleEvery = calls;
        routes.retryAfterSeconds = retryAfterSeconds;
    }

    /** Answers the chosen calls with this status, until another choice replaces this one. */
    public synchronized void fail(int status, Predicate<Call> chosen) {
        routes.failure = status;
        routes.failing = chosen;
    }

    /** With an expired token, searches still answer 200 and find nothing. */
    public synchronized void expireToken(boolean expired) {
        routes.expired = expired;
    }

    /** Cloud's search goes on showing the issues as they are now, except for those it is asked to reconcile. */
    public synchronized void freezeSearch(boolean frozen) {
        site.freezeIndex(frozen);
    }

    /** The rank call refuses these issues, and no others, with 207. */
    public synchronized void refuseToRank(String... keys) {
        site.unrankable.clear();
        Stream.of(keys).forEach(key -> site.unrankable.add(issue(key).id));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private MockIssue issue(String key) {
        return site.find(key).orElseThrow(() -> new IllegalArgumentException("The mock has no issue " + key));
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] sent = exchange.getRequestBody().readAllBytes();
            JsonNode request = sent.length > 0
                    ? Answer.JSON.readTree(sent)
                    : parameters(exchange.getRequestURI().getRawQuery());
            Answer answer;
            synchronized (this) {
                answer = routes.answer(
                        exchange.getRequestMethod(),
                        exchange.getRequestURI().getPath(),
                        request,
                        exchange.getRequestHeaders().getFirst("Authorization"));
            }
            byte[] body = answer.body() == null ? new byte[0] : Answer.JSON.writeValueAsBytes(answer.body());
            exchange.getResponseHeaders().set("Content-Type", "application/json;charset=UTF-8");
            answer.headers().forEach(exchange.getResponseHeaders()::set);
            exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
            if (body.length > 0) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    private static JsonNode parameters(String query) {
        ObjectNode all = Answer.object();
        for (String pair : query == null ? new String[0] : query.split("&", -1)) {
            String name = pair.replaceFirst("=.*", "");
            String value = URLDecoder.decode(pair.replaceFirst("^[^=]*=?", ""), StandardCharsets.UTF_8);
            all.put(name, all.has(name) ? all.get(name).asText() + "," + value : value);
        }
        return all;
    }
}
