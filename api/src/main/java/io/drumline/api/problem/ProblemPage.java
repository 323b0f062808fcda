package io.drumline.api.problem;

import io.quarkus.qute.Qute;
import io.vertx.core.http.HttpServerRequest;
import java.util.Objects;

/** A problem as a person in a browser sees it. To a stranger that is the sign-in form, at whatever address. */
final class ProblemPage {
    static final String MEDIA_TYPE = "text/html;charset=UTF-8";

    private ProblemPage() {}

    static boolean isWantedBy(HttpServerRequest request) {
        String accept = Objects.requireNonNullElse(request.getHeader("Accept"), "");
        return accept.contains("text/html") && !String.valueOf(request.path()).startsWith("/api/");
    }

    static String of(Problem problem) {
        return Qute.engine()
                .getTemplate(problem.status() == 401 ? "sign-in.html" : "problem.html")
                .data("problem", problem)
                .render();
    }
}
