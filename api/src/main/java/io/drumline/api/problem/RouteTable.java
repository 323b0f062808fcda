package io.drumline.api.problem;

import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Which methods a path takes. Quarkus answers a wrong method with 404 when several classes share the start of a
 * path, and its 405 has no Allow header.
 */
@Singleton
final class RouteTable {
    private record Route(Pattern path, String method) {}

    private final List<Route> routes = new ArrayList<>();

    RouteTable(BeanManager beans) {
        beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .map(bean -> bean.getBeanClass())
                .filter(type -> type.isAnnotationPresent(Path.class))
                .forEach(this::addRoutesOf);
    }

    List<String> methodsOf(String path) {
        return routes.stream()
                .filter(route -> route.path().matcher(path).matches())
                .map(Route::method)
                .distinct()
                .sorted()
                .toList();
    }

    private void addRoutesOf(Class<?> type) {
        for (Method method : type.getDeclaredMethods()) {
            Path own = method.getAnnotation(Path.class);
            String template = type.getAnnotation(Path.class).value() + "/" + (own == null ? "" : own.value());
            for (Annotation annotation : method.getAnnotations()) {
                HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
                if (verb != null) {
                    routes.add(new Route(patternOf(template), verb.value()));
                }
            }
        }
    }

    private static Pattern patternOf(String template) {
        return Pattern.compile(Arrays.stream(template.split("/"))
                .filter(segment -> !segment.isEmpty())
                .map(segment -> segment.startsWith("{") ? "/[^/]+" : "/" + Pattern.quote(segment))
                .collect(Collectors.joining("", "", "/?")));
    }
}
