package io.drumline.deploy.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.deploy.harness.Http;
import io.restassured.path.json.JsonPath;
import java.net.http.HttpResponse;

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
        return JsonPath.from(call("GET", path, ""));
    }

    String call(String method, String path, String body) {
        HttpResponse<String> answer = Http.asAdmin(method, "/boards/" + board + path, body);
        assertThat(answer.statusCode()).as(answer.body()).isBetween(200, 299);
        return answer.body();
    }

    JsonPath planAfter(String accepted) {
        return get("/plan?final=true&after=" + JsonPath.from(accepted).getString("receipt"));
    }
}
