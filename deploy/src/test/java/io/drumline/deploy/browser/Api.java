package io.drumline.deploy.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.deploy.harness.EmbeddedBacking;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;

/** Changes a board behind the browser's back, as a tracker or a colleague would. */
record Api(String board) {
    /** Returns the final plan that follows, as do the other writes. */
    JsonPath imports(String file) {
        return planAfter(call("POST", "/imports", file));
    }

    JsonPath events(String json) {
        return planAfter(call("POST", "/events", json));
    }

    JsonPath get(String path) {
        return call("GET", path, "").jsonPath();
    }

    Response call(String method, String path, String body) {
        Response answer = RestAssured.given()
                .header("Authorization", "Bearer " + EmbeddedBacking.ADMIN_TOKEN)
                .contentType("application/json")
                .body(body.getBytes(StandardCharsets.UTF_8))
                .request(method, "/api/v1/boards/" + board + path);
        assertThat(answer.statusCode()).as(answer.asString()).isBetween(200, 299);
        return answer;
    }

    JsonPath planAfter(Response write) {
        return get("/plan?final=true&after=" + write.jsonPath().getString("receipt"));
    }
}
