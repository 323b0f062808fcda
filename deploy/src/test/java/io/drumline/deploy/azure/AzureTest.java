package io.drumline.deploy.azure;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.deploy.ingest.Client;
import io.drumline.deploy.trackers.Notification;
import io.drumline.deploy.trackers.TrackerSuite;
import io.drumline.domain.event.Status;
import io.drumline.testing.SharedData;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AzureTest extends TrackerSuite<MockAzure> {
    @Override
    protected MockAzure open() {
        return new MockAzure();
    }

    @Test
    void everyPublicPayloadIsTakenOnlyWithThePassword() throws IOException {
        save(Map.of("type", "azure-devops"));
        Path folder = SharedData.path("trackers/samples/azure-devops");
        List<String> names = Stream.of("updated", "created", "deleted")
                .map(event -> "webhook-workitem-" + event + ".json")
                .toList();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(names);
        List<List<String>> items = new ArrayList<>();
        for (String name : names) {
            String body = Files.readString(folder.resolve(name));
            assertThat(List.of(MockAzure.webhook(body), Notification.of(body, secret -> Map.of())))
                    .allSatisfy(forged -> assertThat(
                                    forged.deliver(hook(), "another secret").statusCode())
                            .as(name)
                            .isEqualTo(401));
            deliver(List.of(MockAzure.webhook(body)));
            items.add(client.items());
        }
        assertThat(items).containsExactly(List.of("AB#5"), List.of("AB#5"), List.of());
        assertThat(client.deadLetters()).isEmpty();
    }

    @Test
    void aHookWhoseConnectorOrBoardIsGoneAnswers404AndNeverThe410ThatDisablesIt() {
        save(Map.of("type", "azure-devops"));
        for (String gone : List.of(CONNECTOR, "/boards/$B")) {
            assertThat(client.call("DELETE", gone, "").status()).isLessThan(300);
            assertThat(site.irrelevant().deliver(hook(), SECRET).statusCode()).isEqualTo(404);
        }
    }

    @Test
    void webhooksBringLinksAndRemovedStatesButNothingFromOutsideTheQuery() {
        String first = site.add("Dev", 1);
        String second = site.add("Dev", 2);
        String third = site.add("Dev", 3);
        connect();

        site.elsewhere.add(site.add("Dev", 4));
        site.block(first, second);
        site.removed.add(third);
        site.estimate(third, 5);
        deliver(site.takeWebhooks());

        Client.eventually(() -> item(third).progress().status(), Status.DONE::equals);
        assertThat(item(second).constraints().after()).containsExactly(first);
        assertThat(item(second).progress().status()).isEqualTo(Status.TODO);
        assertThat(client.items()).containsExactlyInAnyOrder(first, second, third);
    }

    @Test
    void aTeamsBacklogIsRankedAndRestoredAroundFinishedItemsAndThoseOfOthers() {
        List<String> keys = IntStream.of(5, 1, 9, 1, 2, 7)
                .mapToObj(hours -> site.add("Dev", hours))
                .toList();
        site.finish(keys.get(1));
        site.elsewhere.add(keys.get(3));
        site.team = "Café & Co";
        connect();
        assertThat(client.call("POST", CONNECTOR + "/apply", "").text("detail")).contains("Set team to");

        Map<String, String> settings = new HashMap<>(site.settings());
        settings.put("team", site.team);
        save(settings);
        assertThat(succeed("POST", "/apply").path("state").asText()).isEqualTo("done");
        assertThat(site.order()).containsSubsequence(keys.get(4), keys.get(0), keys.get(5), keys.get(2));
        assertThat(succeed("POST", "/undo").path("state").asText()).isEqualTo("done");
        assertThat(site.order()).containsSubsequence(keys.get(0), keys.get(2), keys.get(4), keys.get(5));
    }
}
