package io.drumline.api.access;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Browser sessions, as {@code expiry.nonce.signature}. They are signed with the admin token and stored nowhere, so any
 * process can check one, and a new token ends them all.
 */
final class Sessions {
    static final Duration LIFE = Duration.ofDays(7);
    private static final String HMAC = "HmacSHA256";
    private static final Pattern FORM = Pattern.compile("(([0-9]{1,12})\\.[\\w-]+)\\.([\\w-]+)");
    private static final Base64.Encoder TEXT = Base64.getUrlEncoder().withoutPadding();
    private static final SecureRandom RANDOM = new SecureRandom();

    private final byte[] token;
    private final Clock clock;

    Sessions(String token, Clock clock) {
        this.token = token.strip().getBytes(StandardCharsets.UTF_8);
        this.clock = clock;
    }

    /** The time taken depends only on the length of the first argument, which the sender already knows. */
    boolean isToken(byte[] offered) {
        return MessageDigest.isEqual(offered, token);
    }

    String open() {
        byte[] nonce = new byte[16];
        RANDOM.nextBytes(nonce);
        String claim = clock.instant().plus(LIFE).getEpochSecond() + "." + TEXT.encodeToString(nonce);
        return claim + "." + sign("session " + claim);
    }

    boolean isOpen(String session) {
        Matcher parts = FORM.matcher(session);
        return parts.matches()
                && same(parts.group(3), sign("session " + parts.group(1)))
                && clock.instant().getEpochSecond() < Long.parseLong(parts.group(2));
    }

    /** What a page of this session sends with each write, and another site cannot know. */
    String csrfOf(String session) {
        return sign("csrf " + session);
    }

    boolean isCsrfOf(String session, @Nullable String offered) {
        return offered != null && same(offered, csrfOf(session));
    }

    private static boolean same(String offered, String expected) {
        return MessageDigest.isEqual(
                offered.getBytes(StandardCharsets.UTF_8), expected.getBytes(StandardCharsets.UTF_8));
    }

    private String sign(String text) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(token, HMAC));
            return TEXT.encodeToString(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException failure) {
            throw new IllegalStateException("Every JDK has " + HMAC, failure);
        }
    }
}
