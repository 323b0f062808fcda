package io.drumline.deploy.writeback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.drumline.deploy.harness.EmbeddedBacking;
import io.drumline.deploy.jira.MockJira;
import io.drumline.deploy.jira.Webhook;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WriteBackTest {
    private static final List<String> AS_CREATED = List.of("WEB-1", "WEB-2", "WEB-3", "WEB-4");

    /** On one resource, the shortest first gives the least flow time. */
    private static final List<String> SHORTEST_FIRST = List.of("WEB-4", "WEB-3", "WEB-2", "WEB-1");

    private MockJira jira;
    private Lead lead;

    @AfterEach
    void leave() {
        lead.leave();
    }

    @Test
    void twoThousandIssuesAreReadEditedRankedAsPlannedAndPutBack() {
        open(true);
        Random random = new Random(5);
        for (int n = 1; n <= 2000; n++) {
            String status = n % 20 == 0 ? "done" : "new";
            String component = List.of("Design", "Dev", "QA").get(n % 3);
            boolean estimated = n % 20 != 10;
            jira.add("WEB-" + n, issue -> {
                issue.component(component).status(status);
                if (estimated) {
                    issue.hours(1 + random.nextInt(40));
                }
            });
        }
        jira.shortenPagesTo(37);
        jira.throttleEvery(9, 0);
        lead.connect("manual");
        Webhook older = jira.edit("WEB-7", issue -> issue.hours(100));
        Webhook newer = jira.edit("WEB-7", issue -> issue.hours(0.5));
        String edited = lead.deliver(List.of(newer, jira.delete("WEB-8"), older, newer, older));
        assertThat(lead.read("/matrix?after=" + edited).getDouble("items.find { it.item == 'WEB-7' }.hours.Dev"))
                .isEqualTo(0.5);
        List<String> before = jira.order();
        jira.freezeSearch(true);

        JsonPath preview = lead.get("preview");
        assertThat(rankCalls()).isEmpty();
        JsonPath applied = lead.post("apply?revision=" + preview.getLong("revision"), 200);

        List<String> planned =
                lead.read("/plans/" + preview.getLong("revision")).getList("order");
        assertThat(planned).hasSize(1799);
        assertThat(applied.getString("state")).isEqualTo("done");
        assertThat(jira.order().stream().filter(Set.copyOf(planned)::contains)).containsExactlyElementsOf(planned);
        assertThat(lead.read("/matrix?after=" + applied.getString("receipt")).<String>getList("items.item").stream()
                        .filter(Set.copyOf(planned)::contains))
                .containsExactlyElementsOf(planned);
        assertThat(rankCalls()).hasSize(preview.getInt("calls"));
        assertThat(rankCalls().stream()
                        .mapToInt(call -> call.request().get("issues").size())
                        .sum())
                .isEqualTo(preview.getList("moves").size())
                .isEqualTo(applied.getInt("moved"));
        assertThat(jira.calls()).anyMatch(call -> call.isRank() && call.status() == 429);

        assertThat(lead.post("undo", 200).getString("state")).isEqualTo("done");
        assertThat(jira.order()).isEqualTo(before);
    }

    @Test
    void aPartialWriteToDataCenterIsFinishedAndThenUndoneWholeEvenAfterAKeyChanges() {
        openWithFour(false);
        lead.connect("manual");
        jira.refuseToRank("WEB-2", "WEB-3");

        JsonPath partial = lead.post("apply", 200);
        assertThat(partial.getString("state")).isEqualTo("partial");
        assertThat(partial.getList("refused.item")).containsExactlyInAnyOrder("WEB-2", "WEB-3");
        assertThat(lead.get("write-back").getString("last.refused[0].reason")).contains("permission");

        jira.refuseToRank();
        assertThat(lead.post("apply", 200).getString("state")).isEqualTo("done");
        assertThat(jira.order()).isEqualTo(SHORTEST_FIRST);

        jira.edit("WEB-3", issue -> issue.key("APP-9"));
        lead.post("undo", 200);
        assertThat(jira.order()).containsExactly("WEB-1", "WEB-2", "APP-9", "WEB-4");
        assertThat(lead.post("undo", 409).getString("detail")).contains("no write to undo");
    }

    @Test
    void nothingIsWrittenWithoutLeaveOrPermissionAndTheAnswerSaysWhy() {
        openWithFour(true);
        lead.connect("off");

        assertThat(lead.get("preview").getList("moves")).hasSize(3);
        assertThat(lead.post("apply", 409).getString("detail")).contains("writeBack \"off\"", "manual");
        lead.set("manual");
        assertThat(lead.post("apply?revision=999", 409).getString("detail")).contains("no final plan of revision 999");
        assertThat(lead.post("apply?revision=new", 400).getString("detail")).contains("revision", "\"new\"");
        jira.fail(403, MockJira.Call::isRank);
        assertThat(lead.post("apply", 502).getString("detail")).contains("Schedule Issues", "Moves made: 0 of 3");
        assertThat(lead.get("write-back").getString("last.state")).isEqualTo("failed");
        jira.expireToken(true);
        assertThat(lead.post("apply", 502).getString("detail")).contains("token", "No rank was written");
        assertThat(jira.order()).isEqualTo(AS_CREATED);
    }

    @Test
    void aWriteToOneSiteIsNotUndoneOnAnotherWithTheSameIds() {
        openWithFour(true);
        lead.connect("manual");
        lead.post("apply", 200);

        try (MockJira other = MockJira.cloud()) {
            AS_CREATED.forEach(
                    key -> other.add(key, issue -> issue.component("Dev").hours(1)));
            lead.set("manual", other);

            assertThat(lead.post("undo", 409).getString("detail")).contains("no write to undo");
        }
    }

    @Test
    void appliesAtTheSameTimeMakeEachMoveOnce() {
        openWithFour(true);
        lead.finalPlan(lead.connect("manual"));

        List<CompletableFuture<Integer>> applies = Stream.generate(
                        () -> CompletableFuture.supplyAsync(lead::tryToApply, task -> new Thread(task).start()))
                .limit(3)
                .toList();

        assertThat(applies.stream().map(CompletableFuture::join).toList())
                .contains(200)
                .isSubsetOf(200, 409);
        assertThat(rankCalls()).hasSize(1);
        assertThat(jira.order()).isEqualTo(SHORTEST_FIRST);
    }

    @Test
    void autoWritesOnceWaitsOutAPersonsChangeAndLetsAnUndoStand() {
        openWithFour(true);
        lead.connect("auto");
        JsonPath first = lead.awaitStatus(status -> "done".equals(status.getString("last.state")));
        assertThat(jira.order()).isEqualTo(SHORTEST_FIRST);
        lead.deliver(jira.takeWebhooks());

        Instant dragged = Instant.now();
        lead.deliver(List.of(jira.dragBefore("WEB-1", "WEB-4")));
        JsonPath second = lead.awaitStatus(status -> "done".equals(status.getString("last.state"))
                && !status.getString("last.at").equals(first.getString("last.at")));

        assertThat(Instant.parse(second.getString("last.at"))).isAfter(dragged.plus(EmbeddedBacking.QUIET));
        assertThat(jira.order()).isEqualTo(SHORTEST_FIRST);
        assertThat(rankCalls()).hasSize(2);

        lead.post("undo", 200);
        lead.finalPlan(lead.deliver(jira.takeWebhooks()));
        lead.awaitStatus(status -> status.get("quietUntil") == null);
        await().during(Duration.ofSeconds(3)).until(() -> rankCalls().size() == 3);
        assertThat(jira.order()).containsExactly("WEB-1", "WEB-4", "WEB-3", "WEB-2");
        assertThat(lead.audited(3))
                .containsExactly("admin order-undone", "Drumline order-applied", "Drumline order-applied");
    }

    private void open(boolean isCloud) {
        jira = isCloud ? MockJira.cloud() : MockJira.dataCenter();
        lead = new Lead(jira, isCloud);
    }

    private void openWithFour(boolean isCloud) {
        open(isCloud);
        AS_CREATED.forEach(key ->
                jira.add(key, issue -> issue.component("Dev").hours(40 - 10 * AS_CREATED.indexOf(key))));
    }

    private List<MockJira.Call> rankCalls() {
        return jira.calls().stream()
                .filter(call -> call.isRank() && call.status() != 429)
                .toList();
    }
}
