package io.drumline.deploy.serve;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.drumline.deploy.harness.EmbeddedBacking;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.common.config.ConfigResource;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BackingTest {
    @Inject
    DataSource database;

    @Inject
    Clock clock;

    @Test
    void theServiceBecomesReady() {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> get("/q/health/ready").then().statusCode(200));
    }

    @Test
    void theDatabaseSyncsToDiskAndListensOnLoopbackAlone() throws SQLException {
        assertThat(shown("fsync")).isEqualTo("on");
        assertThat(shown("synchronous_commit")).isEqualTo("on");
        assertThat(shown("listen_addresses")).isEqualTo("127.0.0.1");
        assertThat(shown("unix_socket_directories")).isEmpty();
    }

    @Test
    void theDatabaseRefusesAWrongPassword() {
        assertThatThrownBy(() -> DriverManager.getConnection(config("quarkus.datasource.jdbc.url"), "postgres", "no"))
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void theTopicsExistAndEstimatesAreFlushedAndDatedByTheBroker() throws Exception {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", config("kafka.bootstrap.servers")))) {
            var estimates = new ConfigResource(ConfigResource.Type.TOPIC, "drumline.task-estimates");
            var settings = admin.describeConfigs(List.of(estimates)).all().get().get(estimates);

            assertThat(admin.listTopics().names().get())
                    .contains("drumline.task-estimates", "drumline.boards", "drumline.plans", "drumline.signals");
            assertThat(settings.get("flush.messages").value()).isEqualTo("1");
            assertThat(settings.get("message.timestamp.type").value()).isEqualTo("LogAppendTime");
            assertThat(settings.get("retention.ms").value()).isEqualTo("1209600000");
            assertThat(settings.get("segment.bytes").value()).isEqualTo("16777216");
        }
    }

    @Test
    void consumersJoinTheirGroupsUnderTheNodesName() {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", config("kafka.bootstrap.servers")))) {
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
                List<String> groups = admin.listGroups().all().get().stream()
                        .map(GroupListing::groupId)
                        .toList();
                assertThat(admin.describeConsumerGroups(groups).all().get().values().stream()
                                .flatMap(group -> group.members().stream())
                                .flatMap(member -> member.groupInstanceId().stream()))
                        .contains(config("drumline.node") + "-plans-in");
            });
        }
    }

    @Test
    void aTokenWithDollarSignsArrivesUnchanged() {
        assertThat(config("drumline.admin-token")).isEqualTo(EmbeddedBacking.ADMIN_TOKEN);
    }

    @Test
    void aTestCanReplaceTheClock() {
        Instant monday = Instant.parse("2027-01-04T09:00:00Z");
        QuarkusMock.installMockForInstance(Clock.fixed(monday, ZoneOffset.UTC), clock);

        assertThat(clock.instant()).isEqualTo(monday);
    }

    private String shown(String setting) throws SQLException {
        try (var connection = database.getConnection();
                var query = connection.prepareStatement("select current_setting(?)")) {
            query.setString(1, setting);
            try (var row = query.executeQuery()) {
                row.next();
                return row.getString(1);
            }
        }
    }

    private static String config(String name) {
        return ConfigProvider.getConfig().getValue(name, String.class);
    }
}
