package io.drumline.deploy.backing;

import static java.util.Objects.requireNonNull;

import io.drumline.domain.BadInput;
import io.netty.util.NetUtil;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The configuration for what stands in front of Drumline: a proxy, and the company's sign-in. */
final class Front {
    private static final String PROXIES = "DRUMLINE_TRUSTED_PROXIES";
    private static final String OIDC = "DRUMLINE_OIDC_";
    private static final List<String> NEEDED = List.of("URL", "CLIENT_ID", "CLIENT_SECRET");
    private static final Map<String, String> PROPERTIES = Map.of(
            "URL", "quarkus.oidc.auth-server-url",
            "CLIENT_ID", "quarkus.oidc.client-id",
            "CLIENT_SECRET", "quarkus.oidc.credentials.secret",
            "SCOPES", "quarkus.oidc.authentication.scopes",
            "ROLES_CLAIM", "drumline.oidc.roles-claim",
            "ADMINS", "drumline.oidc.admins",
            "LEADS", "drumline.oidc.leads",
            "VIEWERS", "drumline.oidc.viewers",
            "BOARDS_CLAIM", "drumline.oidc.boards-claim");

    private Front() {}

    static Map<String, String> config(Environment environment) {
        Map<String, String> config = new HashMap<>(signIn(environment));
        environment
                .get(PROXIES)
                .ifPresent(proxies -> config.putAll(Map.of(
                        "quarkus.http.proxy.trusted-proxies",
                                String.join(
                                        ",", wordsOf(proxies).map(Front::proxy).toList()),
                        "quarkus.http.proxy.proxy-address-forwarding", "true",
                        "quarkus.http.proxy.allow-x-forwarded", "true",
                        "quarkus.http.proxy.enable-forwarded-host", "true")));
        return config;
    }

    private static Map<String, String> signIn(Environment environment) {
        Map<String, String> given = new HashMap<>();
        PROPERTIES
                .keySet()
                .forEach(name -> environment.get(OIDC + name).ifPresent(value -> given.put(name, value.strip())));
        if (given.isEmpty()) {
            return Map.of();
        }
        for (String name : NEEDED) {
            if (!given.containsKey(name)) {
                throw new BadInput(OIDC + name + " is not set. Company sign-in needs " + OIDC
                        + String.join(", " + OIDC, NEEDED) + ".");
            }
        }
        given.computeIfPresent("URL", (name, url) -> issuer(url));
        given.computeIfPresent(
                "SCOPES",
                (name, scopes) -> String.join(
                        ",",
                        wordsOf(scopes).filter(scope -> !scope.equals("openid")).toList()));
        Map<String, String> config = new HashMap<>(Map.of("quarkus.oidc.tenant-enabled", "true"));
        given.forEach((name, value) -> config.put(requireNonNull(PROPERTIES.get(name)), Literal.of(value)));
        return config;
    }

    /** Providers show the address of their discovery document as often as the issuer's. */
    private static String issuer(String url) {
        if (!url.matches("https://[^\\s/]\\S*|http://(localhost|127\\.0\\.0\\.1)(:\\d+)?(/\\S*)?")) {
            throw new BadInput(OIDC + "URL: " + BadInput.quote(url)
                    + " cannot be used. Write the provider's issuer, such as https://login.example.com/realms/staff.");
        }
        return url.replaceFirst("/\\.well-known/openid-configuration$", "");
    }

    private static String proxy(String range) {
        String address = range.replaceFirst("/[0-9]{1,3}$", "");
        if (!NetUtil.isValidIpV4Address(address) && !NetUtil.isValidIpV6Address(address)) {
            throw new BadInput(PROXIES + ": " + BadInput.quote(range)
                    + " is not an address or a range. Write 127.0.0.1 or 10.1.0.0/16.");
        }
        // Quarkus would read the last group of a bare IPv6 address as a port.
        return range.equals(address) && range.contains(":") ? range + "/128" : range;
    }

    private static Stream<String> wordsOf(String list) {
        return Arrays.stream(list.split("[,\\s]+")).filter(word -> !word.isEmpty());
    }
}
