package io.drumline.deploy.api;

import io.quarkus.arc.Arc;
import io.quarkus.arc.Unremovable;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Singleton;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Asks the running application for its routes, as "METHOD /path": those of JAX-RS, and those put on the router. */
@Singleton
@Unremovable
final class RunningRoutes {
    private Router router;

    void keep(@Observes Router started) {
        router = started;
    }

    static Set<String> all() {
        Set<String> routes = new TreeSet<>();
        Arc.container().beanManager().getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .map(bean -> bean.getBeanClass())
                .filter(type -> type.isAnnotationPresent(Path.class)
                        && type != FailingRoutes.class
                        && type != FailingRoutes.Unplaced.class)
                .forEach(type -> addResource(type, routes));
        addRouter(Arc.container().instance(RunningRoutes.class).get().router, "", routes);
        return routes;
    }

    private static void addResource(Class<?> type, Set<String> routes) {
        for (Method method : type.getMethods()) {
            Path own = method.getAnnotation(Path.class);
            for (Annotation annotation : method.getAnnotations()) {
                HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
                if (verb != null) {
                    routes.add(route(
                            verb.value(),
                            type.getAnnotation(Path.class).value() + "/" + (own == null ? "" : own.value())));
                }
            }
        }
    }

    /** Entries without a path are filters, the static files and JAX-RS itself. */
    private static void addRouter(Router router, String mount, Set<String> routes) {
        for (Route route : router.getRoutes()) {
            String path = mount + "/" + Objects.requireNonNullElse(route.getPath(), "");
            if (route.getSubRouter() != null) {
                addRouter(route.getSubRouter(), path, routes);
            } else if (route.getPath() != null && !path.matches("/+")) {
                Set<io.vertx.core.http.HttpMethod> methods = route.methods();
                (methods == null || methods.isEmpty() ? Set.of(io.vertx.core.http.HttpMethod.GET) : methods)
                        .forEach(method -> routes.add(route(method.name(), path + (route.isExactPath() ? "" : "/*"))));
            }
        }
    }

    private static String route(String method, String path) {
        return method + " " + path.replaceAll("/+", "/").replaceFirst("(?<=.)/$", "");
    }
}
