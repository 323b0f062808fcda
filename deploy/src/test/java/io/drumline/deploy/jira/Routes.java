package io.drumline.deploy.jira;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The mock's REST API: who is calling, whether they are throttled, and what each path answers. */
final class Routes {
    private final Site site;
    final Searches searches;
    final List<MockJira.Call> calls = new ArrayList<>();
    boolean expired;
    int throttleEvery;
    int retryAfterSeconds;
    Predicate<MockJira.Call> failing = call -> false;
    int failure;
    private int received;

    Routes(Site site) {
        this.site = site;
        this.searches = new Searches(site);
    }

    Answer answer(String method, String path, JsonNode request, String authorization) {
        Answer answer;
        if (throttleEvery > 0 && ++received % throttleEvery == 0) {
            answer = Answer.error(429, "Rate limit exceeded.").with("Retry-After", String.valueOf(retryAfterSeconds));
        } else if (failing.test(new MockJira.Call(method, path, request, 0))) {
            answer = Answer.error(failure, "The request failed.");
        } else {
            boolean anonymous = expired || !credentials().equals(authorization);
            try {
                answer = route(
                        method + " " + path.replaceFirst(site.isCloud ? "^/rest/api/[23]" : "^/rest/api/2", ""),
                        request,
                        anonymous);
            } catch (IllegalArgumentException refused) {
                answer = Answer.error(400, refused.getMessage());
            }
            answer = anonymous ? answer.with("X-Seraph-LoginReason", "AUTHENTICATED_FAILED") : answer;
        }
        calls.add(new MockJira.Call(method, path, request, answer.status()));
        return answer;
    }

    private String credentials() {
        byte[] pair = (MockJira.USER + ":" + MockJira.TOKEN).getBytes(StandardCharsets.UTF_8);
        return site.isCloud ? "Basic " + Base64.getEncoder().encodeToString(pair) : "Bearer " + MockJira.TOKEN;
    }

    private Answer route(String route, JsonNode request, boolean anonymous) {
        Answer unknown = Answer.error(404, "There is no resource for " + route + ".");
        Answer unauthorised = Answer.error(401, "You are not authenticated.");
        if (route.startsWith("GET /issue/")) {
            List<String> fields = request.has("fields") ? Searches.list(request.get("fields")) : List.of("*all");
            return site.find(route.substring("GET /issue/".length()))
                    .filter(issue -> !anonymous)
                    .map(issue -> Answer.ok(new IssueJson(site).of(issue, fields)))
                    .orElse(Answer.error(404, "Issue does not exist or you do not have permission to see it."));
        }
        return switch (route) {
            case "GET /serverInfo" ->
                Answer.ok(Map.of(
                        "deploymentType",
                        site.isCloud ? "Cloud" : "Server",
                        "version",
                        site.isCloud ? "1001.0.0-SNAPSHOT" : "10.3.4"));
            case "GET /myself" ->
                anonymous
                        ? unauthorised
                        : Answer.ok(Map.of(
                                site.isCloud ? "accountId" : "name",
                                "drumline",
                                "displayName",
                                "Drumline",
                                "active",
                                true,
                                "timeZone",
                                "Asia/Tokyo"));
            case "GET /field" -> Answer.ok(anonymous ? List.of() : new IssueJson(site).fields());
            case "GET /search/jql", "POST /search/jql" -> site.isCloud ? searches.byToken(request, anonymous) : unknown;
            case "GET /search", "POST /search" ->
                site.isCloud
                        ? Answer.error(410, "The requested API has been removed.")
                        : searches.byOffset(request, anonymous);
            case "POST /issue/bulkfetch" ->
                !site.isCloud ? unknown : searches.fetch(anonymous ? Answer.object() : request);
            case "PUT /rest/agile/1.0/issue/rank" -> anonymous ? unauthorised : RankCall.answer(site, request);
            default -> unknown;
        };
    }
}
